using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;

namespace PascalMinus.Analyzer.Routines;

/// <summary>The headings of routines and of procedural parameters. A parameter list is a scope of its own.</summary>
internal sealed class Headings(Context context)
{
    public ParameterList NoParameters() => new();

    public void Open(ParameterList list) => context.Scopes.Open();

    public void AddGroup(ParameterList list, NameList names, PascalType type, Token opening)
    {
        ParameterMode mode = opening.Kind switch
        {
            TokenKind.Var => ParameterMode.Var,
            TokenKind.Const => type.HasFile ? ParameterMode.Var : ParameterMode.Const,
            _ => ParameterMode.Value,
        };
        if (mode == ParameterMode.Value && type.HasFile)
            type = context.Fail(opening.Span, Messages.FileCopied()).Type;
        type = context.RequireStorable(type, opening.Span);
        for (int i = 0; i < names.Names.Count; i++)
            Add(list, new Parameter(names.Names[i], type, mode, OpensGroup: i == 0));
    }

    public void AddRoutine(ParameterList list, Heading heading)
    {
        PascalType type = heading.Signature;
        if (heading.LacksResult)
            context.Report(heading.Name.Span, Messages.ResultTypeMissing(context.Names.Spell(heading.Name)));
        if (type.Depth >= Limits.TypeDepth)
            type = context.TooLarge(heading.Name.Span, "parameter lists nested in each other", Limits.TypeDepth);
        Add(list, new Parameter(heading.Name, type, ParameterMode.Value, OpensGroup: true));
    }

    public void Close(ParameterList list) => context.Scopes.Close();

    public Heading Procedure(ParameterList list, Token name) =>
        new(name, new Signature(list.Parameters, PascalType.Void), lacksResult: false);

    public Heading Function(ParameterList list, PascalType result, Token name)
    {
        if (result.HasFile)
            result = context.Fail(name.Span, Messages.FileCopied()).Type;
        else if (result is ArrayType or RecordType or SetType)
            context.Require(Features.StructuredResult, name.Span);
        return new Heading(name, new Signature(list.Parameters, context.RequireStorable(result, name.Span)), lacksResult: false);
    }

    public Heading FunctionWithoutResult(ParameterList list, Token name) =>
        new(name, new Signature(list.Parameters, PascalType.Error), lacksResult: true);

    private void Add(ParameterList list, Parameter parameter)
    {
        Token name = parameter.Name;
        if (list.Parameters.Count == Limits.Parameters)
            context.Report(name.Span, Messages.TooLarge("parameters", Limits.Parameters));
        list.Parameters.Add(parameter);

        // The variable itself belongs to the block. Only in ISO Pascal does its name hide others in the list already.
        if (!context.IsIso)
            return;
        string spelling = context.Names.Spell(name);
        var standIn = new Variable(spelling, name.Span, parameter.Type, VariableKind.ValueParameter, context.Current);
        context.Names.Declare(name, standIn);
    }
}
