using System.Reflection.Emit;
using PascalMinus.Binding;
using PascalMinus.Runtime;

namespace PascalMinus.Formulas;

/// <summary>Wraps the rare formula that needs something for each call: a scope for its services, or proof of enough stack.</summary>
internal sealed class GuardedFormula(HostScope scope, int frameBytes)
{
    // Well within the stack that .NET keeps free for any method.
    private const int SmallFrame = 16 << 10;

    public static bool IsNeeded(HostScope scope, int frameBytes) => scope.NeedsServices || frameBytes > SmallFrame;

    public Delegate Wrap(DynamicMethod formula, Type delegateType)
    {
        // Making a delegate compiles the method now, while the stack is known to have room for the JIT.
        formula.CreateDelegate(delegateType, Array.Empty<object>());
        Type[] parameters = [typeof(GuardedFormula), .. formula.GetParameters().Skip(1).Select(parameter => parameter.ParameterType)];
        var wrapper = new DynamicMethod("guarded formula", formula.ReturnType, parameters, restrictedSkipVisibility: true);
        ILGenerator il = wrapper.GetILGenerator();
        LocalBuilder lease = il.DeclareLocal(typeof(TargetLease)), value = il.DeclareLocal(formula.ReturnType);
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Call, typeof(GuardedFormula).GetMethod(nameof(Enter))!);
        il.Emit(OpCodes.Stloc, lease);
        il.BeginExceptionBlock();
        il.Emit(OpCodes.Ldloc, lease);
        il.Emit(OpCodes.Call, typeof(TargetLease).GetProperty(nameof(TargetLease.Targets))!.GetMethod!);
        for (short i = 1; i < parameters.Length; i++)
            il.Emit(OpCodes.Ldarg, i);
        il.Emit(OpCodes.Call, formula);
        il.Emit(OpCodes.Stloc, value);
        il.BeginFinallyBlock();
        il.Emit(OpCodes.Ldloc, lease);
        il.Emit(OpCodes.Call, typeof(TargetLease).GetMethod(nameof(TargetLease.Dispose))!);
        il.EndExceptionBlock();
        il.Emit(OpCodes.Ldloc, value);
        il.Emit(OpCodes.Ret);
        return wrapper.CreateDelegate(delegateType, this);
    }

    public TargetLease Enter() => StackProbe.HasRoom(frameBytes) ? scope.Lease(null) : throw Faults.StackOverflow(Site.None);
}
