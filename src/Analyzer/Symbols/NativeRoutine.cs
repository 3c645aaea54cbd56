using System.Reflection;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Symbols;

/// <summary>A routine that .NET methods implement: a built-in one, or one that the host registered.</summary>
internal sealed class NativeRoutine : Symbol
{
    private readonly Type[] owners = [];
    private readonly string[] methodNames = [];

    public NativeRoutine(string name, NativeMethod[] overloads)
        : base(name, default) => Overloads = overloads;

    /// <summary>The runtime's methods are looked up at their first use, so that start-up pays for no others.</summary>
    public NativeRoutine(string name, Type[] owners, string[] methodNames)
        : base(name, default) => (this.owners, this.methodNames) = (owners, methodNames);

    public NativeMethod[] Overloads => field ??= FindOverloads();

    public override string Description => Overloads[0].Result == PascalType.Void ? "a procedure" : "a function";

    public (int Least, int Most) Arity
    {
        get
        {
            (int least, int most) = (int.MaxValue, 0);
            foreach (NativeMethod method in Overloads)
                (least, most) = (Math.Min(least, method.Arity.Least), Math.Max(most, method.Arity.Most));
            return (least, most);
        }
    }

    /// <summary>A call that the compiler itself makes, with arguments that are known to fit as they are.</summary>
    public NativeCall Call(TextSpan span, params Expression[] arguments)
    {
        NativeMethod method = Choose(arguments)!;
        return new NativeCall(method, arguments, method.Result, span);
    }

    /// <summary>The overload whose parameters are nearest to the arguments, or the first of several.</summary>
    public NativeMethod? Choose(ReadOnlySpan<Expression> arguments)
    {
        (NativeMethod? best, int lowest) = (null, NativeParameter.Misfit);
        foreach (NativeMethod method in Overloads)
        {
            int cost = method.CostOf(arguments, lowest);
            if (cost < lowest)
                (best, lowest) = (method, cost);
        }
        return best;
    }

    private NativeMethod[] FindOverloads()
    {
        const BindingFlags PublicStatic = BindingFlags.Public | BindingFlags.Static;
        List<NativeMethod> methods = [];
        foreach (Type owner in owners)
        {
            foreach (string name in methodNames)
            {
                foreach (MemberInfo method in owner.GetMember(name, MemberTypes.Method, PublicStatic))
                    methods.Add(NativeMethod.OfRuntime((MethodInfo)method));
            }
        }
        return [.. methods];
    }
}
