using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

/// <summary>The headings of routines and of procedural parameters. A parameter list is a scope of its own.</summary>
internal sealed class HeadingRoutines(FeatureGate gate, Reporter reporter, Scopes scopes, BlockNesting nesting, Names names,
    Operands operands, Coercions coercions)
{
    public ParameterList NoParameters() => new();

    public void Open(ParameterList list) => scopes.Open();

    public void AddGroup(ParameterList list, NameList group, PascalType type, Token opening)
    {
        ParameterMode mode = opening.Kind switch
        {
            TokenKind.Var => ParameterMode.Var,
            TokenKind.Const => type.HasFile ? ParameterMode.Var : ParameterMode.Const,
            _ => ParameterMode.Value,
        };
        if (mode == ParameterMode.Value && type.HasFile)
            type = reporter.Fail(opening.Span, Messages.FileCopied()).Type;
        type = reporter.RequireStorable(type, opening.Span);
        if (mode != ParameterMode.Var && type is ProceduralType { IsNested: true } nested)
            (type, mode) = (nested.Signature, ParameterMode.Value);
        bool isOut = mode == ParameterMode.Var && names.Spell(opening).Equals("out", StringComparison.OrdinalIgnoreCase);
        for (int i = 0; i < group.Names.Count; i++)
        {
            // Each open array has a length of its own.
            if (i > 0 && type is OpenArrayType { IsConformant: false } open)
                type = new OpenArrayType(open.Index, open.Element);
            Add(list, new Parameter(group.Names[i], type, mode, OpensGroup: i == 0) { IsOut = isOut });
        }
        if (gate.IsIso && type is OpenArrayType conformant)
            names.DeclareBounds(conformant, areStandIns: true);
    }

    public void AddGroupWithDefault(ParameterList list, NameList group, PascalType type, Expression value, Token opening)
    {
        AddGroup(list, group, type, opening);
        if (group.Names.Count != 1 || list.Parameters[^1].Mode == ParameterMode.Var || type is OpenArrayType)
            reporter.Report(value.Span, Messages.BadDefault());
        else
            list.Parameters[^1] = list.Parameters[^1] with { Default = coercions.To(type, operands.Constant(value)) };
    }

    public void AddRoutine(ParameterList list, Heading heading)
    {
        PascalType type = heading.Signature;
        if (heading.LacksResult)
            reporter.Report(heading.Name.Span, Messages.ResultTypeMissing(names.Spell(heading.Name)));
        if (type.Depth >= SizeLimits.TypeDepth)
            type = reporter.TooLarge(heading.Name.Span, "parameter lists nested in each other", SizeLimits.TypeDepth);
        Add(list, new Parameter(heading.Name, type, ParameterMode.Value, OpensGroup: true));
    }

    public void Close(ParameterList list)
    {
        scopes.Close();
        if (list.Parameters.SkipWhile(p => p.Default is null).FirstOrDefault(p => p.Default is null) is { } required)
        {
            reporter.Report(required.Name.Span, Messages.BadDefault());
            for (int i = 0; i < list.Parameters.Count; i++)
                list.Parameters[i] = list.Parameters[i] with { Default = null };
        }
    }

    public Heading Overload(Heading heading) => new(heading.Name, heading.Signature, heading.LacksResult) { IsOverload = true };

    public PascalType ProcedureType(ParameterList list, Token word) => FunctionType(list, PascalType.Void, word);

    public PascalType FunctionType(ParameterList list, PascalType result, Token word) =>
        reporter.RequireShallow(new ProceduralType(Function(list, result, word).Signature), word.Span);

    public PascalType Nested(PascalType type) =>
        type is ProceduralType procedural ? new ProceduralType(procedural.Signature) { IsNested = true } : type;

    public Heading Procedure(ParameterList list, Token name) =>
        new(name, new Signature(list.Parameters, PascalType.Void), lacksResult: false);

    public Heading Function(ParameterList list, PascalType result, Token name)
    {
        if (result.HasFile)
            result = reporter.Fail(name.Span, Messages.FileCopied()).Type;
        else if (result is ArrayType or RecordType or SetType)
            gate.Require(SemanticFeatures.StructuredResult, name.Span);
        return new Heading(name, new Signature(list.Parameters, reporter.RequireStorable(result, name.Span)), lacksResult: false);
    }

    public Heading FunctionWithoutResult(ParameterList list, Token name) =>
        new(name, new Signature(list.Parameters, PascalType.Error), lacksResult: true);

    private void Add(ParameterList list, Parameter parameter)
    {
        Token name = parameter.Name;
        if (list.Parameters.Count == SizeLimits.Parameters)
            reporter.Report(name.Span, Messages.TooLarge("parameters", SizeLimits.Parameters));
        list.Parameters.Add(parameter);
        names.Index?.Note(name.Span, new NamedValue(names.Spell(name), name.Span, parameter.Type, NamedValue.Parameter));

        // The block declares the real variable later. In ISO Pascal the name hides outer ones from here on, as in
        // (t: integer; x: t), so a stand-in is declared in the scope of the list.
        if (!gate.IsIso)
            return;
        string spelling = names.Spell(name);
        var standIn = new Variable(spelling, name.Span, parameter.Type, VariableKind.ValueParameter, nesting.Current);
        names.Declare(name, standIn, isStandIn: true);
    }
}
