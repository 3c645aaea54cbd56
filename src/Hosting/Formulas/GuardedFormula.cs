using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Binding;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Formulas;

/// <summary>Wraps the rare formula that needs something for each call: a scope for its services, or a larger stack.</summary>
internal sealed class GuardedFormula(DynamicMethod formula, HostScope scope, int frameBytes)
{
    // Well within the stack that .NET keeps free for any method.
    private const int SmallFrame = 16 << 10;

    public static bool IsNeeded(HostScope scope, int frameBytes) => scope.NeedsServices || frameBytes > SmallFrame;

    public Delegate Wrap(Type delegateType)
    {
        // Making a delegate compiles the method now, while the stack is known to have room for the JIT.
        formula.CreateDelegate(delegateType, Array.Empty<object>());
        Type[] parameters =
            [typeof(GuardedFormula), .. formula.GetParameters().Skip(1).Select(parameter => parameter.ParameterType)];
        var wrapper = new DynamicMethod("guarded formula", formula.ReturnType, parameters, restrictedSkipVisibility: true);
        ILGenerator il = wrapper.GetILGenerator();
        LocalBuilder lease = il.DeclareLocal(typeof(TargetLease)), value = il.DeclareLocal(formula.ReturnType);
        EmitDetour(il, parameters);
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

    public bool HasRoom() => StackProbe.HasRoom(frameBytes);

    public TargetLease Enter() => scope.Lease(null);

    /// <summary>The slow way, by reflection. The first argument is left for the targets.</summary>
    public object? CallOnFreshStack(object?[] arguments)
    {
        // Only a thread that was small from the start gets help; otherwise a recursion through the host would never end.
        if (StackGuard.IsLow || StackGuard.IsOnFreshStack)
            throw Faults.StackOverflow(Site.None);
        using TargetLease lease = Enter();
        arguments[0] = lease.Targets;
        return StackGuard.OnFreshStack(arguments, all => formula.Invoke(null, BindingFlags.DoNotWrapExceptions, null, all, null));
    }

    private void EmitDetour(ILGenerator il, Type[] parameters)
    {
        Label direct = il.DefineLabel();
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Call, typeof(GuardedFormula).GetMethod(nameof(HasRoom))!);
        il.Emit(OpCodes.Brtrue, direct);
        il.Emit(OpCodes.Ldarg_0);
        il.Emit(OpCodes.Ldc_I4, parameters.Length);
        il.Emit(OpCodes.Newarr, typeof(object));
        for (short i = 1; i < parameters.Length; i++)
        {
            il.Emit(OpCodes.Dup);
            il.Emit(OpCodes.Ldc_I4, (int)i);
            il.Emit(OpCodes.Ldarg, i);
            il.Emit(OpCodes.Box, parameters[i]);
            il.Emit(OpCodes.Stelem_Ref);
        }
        il.Emit(OpCodes.Call, typeof(GuardedFormula).GetMethod(nameof(CallOnFreshStack))!);
        il.Emit(OpCodes.Unbox_Any, formula.ReturnType);
        il.Emit(OpCodes.Ret);
        il.MarkLabel(direct);
    }
}
