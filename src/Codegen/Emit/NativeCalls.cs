using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Emit;

/// <summary>Calls of .NET methods, with each value converted to and from the type that the method declares.</summary>
internal sealed class NativeCalls(Emitter emitter)
{
    private readonly IlWriter il = emitter.Il;

    /// <summary>In a formula, which has no run: the local that says where the host was called from.</summary>
    public Local? HostSite { get; set; }

    public void Emit(NativeCall call)
    {
        NativeMethod method = call.Method;
        int next = 0;
        List<BorrowedString>? borrowed = null;
        Expression? receiver = method is { TargetSlot: null, Info.IsStatic: false } ? call.Arguments[next++] : null;
        if (method.TargetSlot is { } slot)
            LoadTarget(slot, method.Info.DeclaringType!, call.Span);
        else if (receiver is not null)
            LoadReceiver(receiver, call.Span);

        foreach (ParameterInfo parameter in method.Info.GetParameters())
        {
            Type type = parameter.ParameterType;
            if (!method.IsOfHost && type == typeof(Run))
                emitter.LoadRun();
            else if (!method.IsOfHost && type == typeof(Site))
                emitter.LoadSite(call.Span);
            else if (!method.Parameters[next].IsVar)
                LoadAs(type, call.Arguments[next++]);
            else if (type.GetElementType() == typeof(string))
                (borrowed ??= []).Add(Borrow(call.Arguments[next++]));
            else
                emitter.Addresses.Load(call.Arguments[next++], Purpose.Write);
        }

        if (method.IsOfHost)
            SetHostSite(call.Span);
        if (receiver?.Type is HostType { Clr.IsValueType: true } && !method.Info.DeclaringType!.IsValueType)
            il.Emit(OpCodes.Constrained, emitter.TypeOf(receiver.Type));
        il.Call(method.Info);
        if (method.IsOfHost)
            SetHostSite(default);
        Receive(method.Info.ReturnType, call.Span);
        borrowed?.ForEach(text => GiveBack(text, call.Span));
        if (method.TargetSlot is not null && !emitter.IsFormula)
            emitter.Checks.Interruption(call.Span);
    }

    /// <summary>Loads a value that fits a .NET type as that type.</summary>
    public void LoadAs(Type type, Expression value)
    {
        if (type.IsByRef)
        {
            LoadAs(type.GetElementType()!, value);
            il.LoadAddress(emitter.Temporaries.Store(ClrType.Of(type.GetElementType()!)));
        }
        else if (type == typeof(ReadOnlySpan<char>))
        {
            if (value.Type is not StringType)
                value = new Unary(UnaryOperator.ToString, value, StringType.Unbounded, value.Span);
            emitter.Strings.LoadSpan(value);
        }
        else if (value.Type is OrdinalType)
        {
            emitter.Ordinals.Load(value, isWide: (type.IsEnum ? type.GetEnumUnderlyingType() : type) == typeof(long));
        }
        else
        {
            emitter.Values.Load(value);
            ToClr(type, value.Span);
            if (value.Type is HostType { Clr.IsValueType: true } && !type.IsValueType)
                il.Emit(OpCodes.Box, emitter.TypeOf(value.Type));
        }
    }

    /// <summary>Turns the value on the stack from Pascal's form into a .NET type's.</summary>
    public void ToClr(Type type, TextSpan span)
    {
        if (type == typeof(string))
        {
            il.LoadAddress(emitter.Temporaries.Store(emitter.TypeOf(StringType.Unbounded)));
            emitter.Call(typeof(PascalString), nameof(PascalString.ToString));
        }
        else if (type == typeof(float))
        {
            il.Emit(OpCodes.Conv_R4);
        }
        else if (type == typeof(decimal))
        {
            emitter.CallAt(span, typeof(HostValues), nameof(HostValues.ToDecimal));
        }
    }

    /// <summary>Turns the value on the stack from a .NET type's form into Pascal's.</summary>
    public void FromClr(Type type)
    {
        if (type == typeof(string))
            emitter.Call(typeof(PascalString), nameof(PascalString.FromString));
        else if (type == typeof(float))
            il.Emit(OpCodes.Conv_R8);
        else if (type == typeof(decimal))
            emitter.Call(typeof(decimal), nameof(decimal.ToDouble));
    }

    // A script keeps a copy of the host's string, which counts against its memory limit for as long as it does.
    private void Receive(Type type, TextSpan span)
    {
        if (type != typeof(string) || emitter.IsFormula)
        {
            FromClr(type);
            return;
        }
        emitter.Call(typeof(string), "op_Implicit");
        emitter.CallAllocating(span, typeof(PascalString), nameof(PascalString.FromSpan));
    }

    // A formula's first argument is the array of targets itself.
    private void LoadTarget(int slot, Type type, TextSpan span)
    {
        if (emitter.IsFormula && !il.IsStackChecked)
        {
            emitter.CallAt(span, typeof(HostValues), nameof(HostValues.RequireStack));
            il.IsStackChecked = true;
        }
        il.LoadArgument(0);
        if (!emitter.IsFormula)
            emitter.Field(OpCodes.Ldfld, typeof(Run), nameof(Run.HostTargets));
        il.Int32(slot);
        il.Emit(OpCodes.Ldelem_Ref);
        il.Emit(OpCodes.Castclass, ClrType.Of(type));
    }

    private void LoadReceiver(Expression receiver, TextSpan span)
    {
        if (((HostType)receiver.Type).Clr.IsValueType)
        {
            emitter.Addresses.Load(receiver, Purpose.Read);
            return;
        }
        emitter.Values.Load(receiver);
        il.Emit(OpCodes.Dup);
        il.Branch(OpCodes.Brfalse, emitter.Checks.Fault(nameof(Faults.NullHostValue), span));
    }

    // An exception from the host is blamed on the site that is noted here, which costs far less than a handler for each call.
    private void SetHostSite(TextSpan span)
    {
        if (!emitter.IsFormula)
            emitter.LoadRun();
        emitter.LoadSite(span);
        if (emitter.IsFormula)
            il.Store(HostSite!);
        else
            emitter.Field(OpCodes.Stfld, typeof(Run), nameof(Run.HostCall));
    }

    private BorrowedString Borrow(Expression variable)
    {
        emitter.Addresses.Load(variable, Purpose.Write);
        Local address = emitter.Temporaries.Store(emitter.TypeOf(variable.Type).ByRef);
        il.Load(address);
        emitter.Call(typeof(PascalString), nameof(PascalString.ToString));
        Local text = emitter.Temporaries.Store(ClrType.Of(typeof(string)));
        il.LoadAddress(text);
        return new BorrowedString(address, text);
    }

    private void GiveBack(BorrowedString borrowed, TextSpan span)
    {
        il.Load(borrowed.Address);
        il.Load(borrowed.Text);
        Receive(typeof(string), span);
        il.Emit(OpCodes.Stobj, emitter.TypeOf(StringType.Unbounded));
    }

    /// <summary>A string variable that a host routine gets as a <c>ref string</c>.</summary>
    private sealed record BorrowedString(Local Address, Local Text);
}
