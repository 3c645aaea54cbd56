using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Analyzer.Types;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Routines;

/// <summary>The declarations of routines, and the blocks of routines and of the program.</summary>
internal sealed class BlockRoutines(
    TokenList tokens, FeatureGate gate, Reporter reporter, Scopes scopes, BlockNesting nesting, Names names, Usage usage,
    LabelReach reach, ProgramParameters programParameters)
{
    private readonly List<Routine> forwards = [];

    public void Forward(Heading heading)
    {
        Routine routine = Declare(heading);
        routine.AwaitsBody = true;
        forwards.Add(routine);
    }

    /// <summary>The routine that a block belongs to: one declared forward, or else a new one.</summary>
    public Routine FindOrDeclare(Heading heading)
    {
        Token name = heading.Name;
        if (AwaitingBody(heading) is not { } routine)
            return Declare(heading);
        routine.AwaitsBody = false;
        Signature written = heading.Signature, declared = routine.Signature;
        bool agrees = written.IsFunction == declared.IsFunction;
        bool isBare = written.Parameters.Count == 0 && (heading.LacksResult || !written.IsFunction);
        if (!isBare)
        {
            gate.Require(SemanticFeatures.RepeatedHeading, name.Span);
            agrees &= Compatibility.AreSame(written, declared, gate.Dialect);

            names.Index?.Match(written, declared);

            // The names may differ, and the default values need not be repeated.
            Parameter[] parameters =
                [.. written.Parameters.Select(
                    (p, i) => p with { Default = p.Default ?? declared.Parameters.ElementAtOrDefault(i)?.Default })];
            routine.Signature = new Signature(parameters, heading.LacksResult ? declared.Result : written.Result);
        }
        if (!agrees)
            reporter.Report(name.Span, Messages.HeadingDiffers(routine.Name, reporter.LineOf(routine.Span)));
        return routine;
    }

    public void Open(Heading heading, Routine routine)
    {
        nesting.Current = routine;
        names.Index?.EnterBlock(routine, heading.Name.Span);

        // The name "result" has a scope of its own, so that a parameter or a variable may hide it.
        scopes.Open();
        if (routine.Signature.IsFunction)
            DeclareResult(routine);
        scopes.Open();
        foreach (Parameter parameter in routine.Signature.Parameters)
            Declare(parameter, routine);
    }

    public void EndDeclarations()
    {
        while (forwards is [.., var routine] && routine.Parent == nesting.Current)
        {
            if (routine.AwaitsBody)
                ReportMissingBody(routine);
            forwards.RemoveAt(forwards.Count - 1);
        }
        if (nesting.Current == nesting.Main)
            programParameters.Bind();
    }

    public void CloseBlock(Statement body)
    {
        Routine routine = nesting.Current;
        reach.CheckGotos(routine, body);
        usage.WarnAboutVariables(routine);
        routine.Body = body;
    }

    public void Close(Routine routine, Statement body, Token end)
    {
        names.Index?.LeaveBlock(routine, end.Span);
        scopes.Close();
        scopes.Close();
        nesting.Current = routine.Parent!;
    }

    private void ReportMissingBody(Routine routine)
    {
        Routine? meant = nesting.Routines.Find(other => other.Overloaded == routine && other.Body is not null);
        if (meant is { IsMarkedOverload: false })
            reporter.Report(meant.Span, Messages.HeadingDiffers(routine.Name, reporter.LineOf(routine.Span)));
        else
            reporter.Report(routine.Span, Messages.BodyMissing(routine.Name));
    }

    private Routine? LatestOfName(Token name) => name.Kind == TokenKind.Name ? scopes.FindInCurrent(name.Value) as Routine : null;

    // A lone forward routine is meant even if the heading differs, unless that is plainly an overload.
    private Routine? AwaitingBody(Heading heading) => LatestOfName(heading.Name) switch
    {
        { Overloaded: null, AwaitsBody: true } only when !IsPlainlyOverload(heading, only) => only,
        var latest => latest?.Overloads.FirstOrDefault(
            routine => routine.AwaitsBody && Overloading.Clash(routine.Signature, heading.Signature, gate.Dialect)),
    };

    private bool IsPlainlyOverload(Heading heading, Routine forward) => heading.IsOverload || (gate.IsExtended
        && heading.Signature.Parameters.Count is > 0 and int count && count != forward.Signature.Parameters.Count);

    private void Declare(Parameter parameter, Routine routine)
    {
        VariableKind kind = parameter.Mode switch
        {
            ParameterMode.Var => VariableKind.VarParameter,
            ParameterMode.Const => VariableKind.ConstParameter,
            _ => VariableKind.ValueParameter,
        };
        Token name = parameter.Name;
        Variable variable = routine.AddVariable(names.Spell(name), name.Span, parameter.Type, kind);
        names.Declare(name, variable);
        if (parameter is { OpensGroup: true, Type: OpenArrayType array })
            names.DeclareBounds(array);

        // As in Free Pascal, what an out parameter held on the heap is given up.
        if (parameter is { IsOut: true, Type: DynamicArrayType or StringType { Capacity: null } })
            routine.Prologue.Add(
                new Assignment(new VariableAccess(variable, default), new ZeroValue(parameter.Type, default), default));
    }

    private Routine Declare(Heading heading)
    {
        Token name = heading.Name;
        Routine? earlier = gate.IsExtended ? LatestOfName(name) : null;
        bool overloads =
            earlier?.Overloads.All(other => !Overloading.Clash(other.Signature, heading.Signature, gate.Dialect)) == true;
        Symbol? hidden = heading.IsOverload && earlier is null && name.Kind == TokenKind.Name
            ? names.Peek(name)
            : earlier?.Hidden;
        var routine = new Routine(names.Spell(name), name.Span, heading.Signature, nesting.Current)
        {
            Overloaded = overloads ? earlier : null,
            IsMarkedOverload = heading.IsOverload || earlier is { IsMarkedOverload: true },
            Hidden = hidden is Routine or NativeRoutine or Intrinsic ? hidden : null,
        };
        names.Declare(name, routine);
        if (overloads)
            names.Index?.Namesakes[name.Start] = earlier!.Span;
        if (heading.LacksResult)
            reporter.Report(name.Span, Messages.ResultTypeMissing(routine.Name));
        if (nesting.Routines.Count == SizeLimits.Routines)
            reporter.Report(name.Span, Messages.TooLarge("routines", SizeLimits.Routines));
        nesting.Routines.Add(routine);
        return routine;
    }

    private void DeclareResult(Routine function)
    {
        TextSpan span = function.Span;
        function.Result = function.AddVariable("result", span, function.Signature.Result, VariableKind.Result);
        if (gate.IsExtended)
            names.Index?.Add(span.Start, function.Result);
        if (gate.IsExtended && tokens.FindName("result") is >= 0 and int name)
            scopes.Declare(name, function.Result);
    }
}
