using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Il;

/// <summary>Writes the IL of one method after another, with labels, locals, handlers and the depth of the stack.</summary>
/// <remarks>
/// InstructionEncoder and ControlFlowBuilder would not do. They hand over finished code only to an assembly's method stream, and
/// a formula's dynamic method needs it as an array. They want a member's token at once, and ours are known only when every type
/// is complete. And they do not follow the stack's depth, which is most of the work here.
/// </remarks>
internal sealed class IlWriter(ITokens tokens)
{
    // At each branch the JIT saves every value that is waiting on the stack, so deep expressions cost it quadratic time.
    private const int UsualDepth = 16;
    private const int MostCarried = 100_000;
    private const int MostDepth = 10_000;

    private readonly Dictionary<string, MethodInfo> methods = [];
    private readonly List<Local> locals = [];
    private readonly List<Region> regions = [];
    private readonly List<TokenFixup> fixups = [];
    private readonly List<Jump> jumps = [];
    private readonly List<SourcePoint> points = [];
    private byte[] code = new byte[256];
    private int depth;
    private int maxDepth;
    private int carried;

    public int Offset { get; private set; }

    /// <summary>False after a jump, a return or a throw, until the next label.</summary>
    public bool IsReachable { get; private set; } = true;

    public bool IsStackChecked { get; set; }

    /// <summary>For a debugger: each source point gets an instruction of its own, and no jump lands within one.</summary>
    public bool StopsAtEachPoint { get; init; }

    public void Emit(OpCode op) => Emit(op, op.EvaluationStackDelta);

    public void Emit(OpCode op, ClrType type) => Emit(op, op.EvaluationStackDelta, tokens.Of(type));

    public void Emit(OpCode op, FieldInfo field) => Emit(op, op.EvaluationStackDelta, tokens.Of(field));

    public void Emit(OpCode op, Type owner, string field) => Emit(op, owner.GetField(field)!);

    public void Emit(OpCode op, DefinedMember member) => Emit(op, op.EvaluationStackDelta, member);

    public void Int32(int value)
    {
        if (value is >= -1 and <= 8)
        {
            Reserve(1)[0] = (byte)(OpCodes.Ldc_I4_0.Value + value);
            Push(1);
        }
        else if (value == (sbyte)value)
        {
            Emit(OpCodes.Ldc_I4_S);
            Reserve(1)[0] = (byte)value;
        }
        else
        {
            Emit(OpCodes.Ldc_I4, 1, value);
        }
    }

    public void Int64(long value)
    {
        if (value == (int)value)
        {
            Int32((int)value);
            Emit(OpCodes.Conv_I8);
            return;
        }
        Emit(OpCodes.Ldc_I8);
        BinaryPrimitives.WriteInt64LittleEndian(Reserve(8), value);
    }

    /// <summary>A constant in 64 bits, or else its low 32.</summary>
    public void Integer(long value, bool isWide)
    {
        if (isWide)
            Int64(value);
        else
            Int32((int)value);
    }

    public void Double(double value)
    {
        Emit(OpCodes.Ldc_R8);
        BinaryPrimitives.WriteDoubleLittleEndian(Reserve(8), value);
    }

    public void String(string value) => Emit(OpCodes.Ldstr, 1, tokens.Of(value));

    public Local Declare(ClrType type, string? name = null)
    {
        locals.Add(new Local(locals.Count, type, name));
        return locals[^1];
    }

    public void Load(Local local) => Variable(OpCodes.Ldloc_S, OpCodes.Ldloc, local.Index);

    public void Store(Local local) => Variable(OpCodes.Stloc_S, OpCodes.Stloc, local.Index);

    public void LoadAddress(Local local) => Variable(OpCodes.Ldloca_S, OpCodes.Ldloca, local.Index);

    public void LoadArgument(int index) => Variable(OpCodes.Ldarg_S, OpCodes.Ldarg, index);

    public void StoreArgument(int index) => Variable(OpCodes.Starg_S, OpCodes.Starg, index);

    public void LoadArgumentAddress(int index) => Variable(OpCodes.Ldarga_S, OpCodes.Ldarga, index);

    public void Call(MethodBase method)
    {
        int results = method is MethodInfo info && info.ReturnType != typeof(void) ? 1 : 0;
        OpCode op = method.IsVirtual && !method.DeclaringType!.IsValueType ? OpCodes.Callvirt : OpCodes.Call;
        Emit(op, results - method.GetParameters().Length - (method.IsStatic ? 0 : 1), tokens.Of(method));
    }

    /// <summary>Calls a public method that has no overloads.</summary>
    public void Call(Type owner, string name)
    {
        if (!methods.TryGetValue(name, out MethodInfo? method) || method.DeclaringType != owner)
            method = methods[name] = owner.GetMethod(name)!;
        Call(method);
    }

    public void Call(DefinedMethod method)
    {
        int results = method.Result.Equals(ClrType.Void) ? 0 : 1;
        Emit(OpCodes.Call, results - method.Parameters.Length - (method.IsStatic ? 0 : 1), method);
    }

    public void CallIndirect(int signature, int arguments, bool hasResult) =>
        Emit(OpCodes.Calli, (hasResult ? 1 : 0) - arguments - 1, signature);

    public void New(ConstructorInfo constructor) =>
        Emit(OpCodes.Newobj, 1 - constructor.GetParameters().Length, tokens.Of(constructor));

    public void New(DefinedMethod constructor) => Emit(OpCodes.Newobj, 1 - constructor.Parameters.Length, constructor);

    public void Branch(OpCode op, IlLabel target)
    {
        Emit(op);
        Reserve(4);
        Refer(target, Offset - 4, Offset);
    }

    public void Switch(IReadOnlyList<IlLabel> targets)
    {
        Emit(OpCodes.Switch, -1, targets.Count);
        int table = Offset;
        Reserve(4 * targets.Count);
        for (int i = 0; i < targets.Count; i++)
            Refer(targets[i], table + (4 * i), Offset);
    }

    public void Mark(IlLabel label)
    {
        label.Offset = Offset;
        FlowState arrival = label.Arrival ?? new FlowState(IsReachable ? depth : 0, IsReachable && IsStackChecked);
        (depth, IsStackChecked) = (arrival.Depth, arrival.IsStackChecked && (IsStackChecked || !IsReachable));
        IsReachable = true;
        if (StopsAtEachPoint && label.FirstBranchPoint != points.Count)
            At(default);
    }

    /// <summary>Begins a filter or a handler, which starts with so many values on the stack.</summary>
    public int BeginHandler(int values)
    {
        (depth, IsReachable, IsStackChecked) = (0, true, false);
        Push(values);
        return Offset;
    }

    public void AddRegion(Region region) => regions.Add(region);

    /// <summary>Says which source the code from here on belongs to.</summary>
    public void At(TextSpan span)
    {
        // The JIT maps only those offsets at which the stack is empty.
        if (StopsAtEachPoint && depth > 0)
            return;
        if (points.Count > 0 && points[^1].Offset == Offset)
            points.RemoveAt(points.Count - 1);
        if (points.Count == 0 ? span.Length == 0 : points[^1].Span == span)
            return;
        points.Add(new SourcePoint(Offset, span));
        if (StopsAtEachPoint && span.Length > 0)
            Emit(OpCodes.Nop);
    }

    /// <summary>Hands over the method, and makes ready for the next.</summary>
    public IlBody Finish()
    {
        foreach ((IlLabel target, int at, int from) in jumps)
            BinaryPrimitives.WriteInt32LittleEndian(code.AsSpan(at), target.Offset - from);
        if (points.Count > 0 && points[^1].Offset == Offset)
            points.RemoveAt(points.Count - 1);
        var body = new IlBody(code[..Offset], maxDepth, [.. locals], [.. regions], [.. fixups], [.. points]);
        locals.Clear();
        regions.Clear();
        fixups.Clear();
        jumps.Clear();
        points.Clear();
        (Offset, depth, maxDepth, carried, IsReachable, IsStackChecked) = (0, 0, 0, 0, true, false);
        return body;
    }

    private void Refer(IlLabel target, int at, int from)
    {
        jumps.Add(new Jump(target, at, from));
        target.FirstBranchPoint ??= points.Count;
        if (depth > UsualDepth && (carried += depth) > MostCarried)
            throw TooComplex();
        target.Arrival = new FlowState(depth, IsStackChecked && target.Arrival is not { IsStackChecked: false });
    }

    private void Variable(OpCode shortForm, OpCode longForm, int index)
    {
        Emit(index <= byte.MaxValue ? shortForm : longForm);
        if (index <= byte.MaxValue)
            Reserve(1)[0] = (byte)index;
        else
            BinaryPrimitives.WriteUInt16LittleEndian(Reserve(2), checked((ushort)index));
    }

    private void Emit(OpCode op, int pushed, DefinedMember member)
    {
        Emit(op, pushed, 0);
        fixups.Add(new TokenFixup(Offset - 4, member));
    }

    private void Emit(OpCode op, int pushed, int operand)
    {
        Emit(op, pushed);
        BinaryPrimitives.WriteInt32LittleEndian(Reserve(4), operand);
    }

    private void Emit(OpCode op, int pushed)
    {
        if (op.Size == 2)
            BinaryPrimitives.WriteInt16BigEndian(Reserve(2), op.Value);
        else
            Reserve(1)[0] = (byte)op.Value;
        Push(pushed);
        if (op.FlowControl is FlowControl.Branch or FlowControl.Return or FlowControl.Throw)
            IsReachable = false;
    }

    private void Push(int values)
    {
        depth += values;
        maxDepth = Math.Max(maxDepth, depth);
        if (depth > MostDepth)
            throw TooComplex();
    }

    private TooComplexException TooComplex() => new(points.FindLast(point => point.Span.Length > 0).Span);

    private Span<byte> Reserve(int bytes)
    {
        if (Offset + bytes > code.Length)
            Array.Resize(ref code, 2 * (Offset + bytes));
        Offset += bytes;
        return code.AsSpan(Offset - bytes, bytes);
    }

    private sealed record Jump(IlLabel Target, int At, int From);
}
