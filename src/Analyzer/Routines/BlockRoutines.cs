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
        if (name.Kind != TokenKind.Name || scopes.FindInCurrent(name.Value) is not Routine { AwaitsBody: true } routine)
            return Declare(heading);
        routine.AwaitsBody = false;
        Signature written = heading.Signature, declared = routine.Signature;
        bool agrees = written.IsFunction == declared.IsFunction;
        bool isBare = written.Parameters.Count == 0 && (heading.LacksResult || !written.IsFunction);
        if (!isBare)
        {
            gate.Require(SemanticFeatures.RepeatedHeading, name.Span);
            agrees &= Compatibility.AreSame(written, declared, gate.Dialect);
            routine.Signature = new Signature(written.Parameters, heading.LacksResult ? declared.Result : written.Result);
        }
        if (!agrees)
            reporter.Report(name.Span, Messages.HeadingDiffers(routine.Name, reporter.LineOf(routine.Span)));
        return routine;
    }

    public void Open(Heading heading, Routine routine)
    {
        nesting.Current = routine;

        // The name "result" has a scope of its own, so that a parameter or a variable may hide it.
        scopes.Open();
        if (routine.Signature.IsFunction)
            DeclareResult(routine);
        scopes.Open();
        foreach ((Token name, PascalType type, ParameterMode mode, _) in routine.Signature.Parameters)
        {
            VariableKind kind = mode switch
            {
                ParameterMode.Var => VariableKind.VarParameter,
                ParameterMode.Const => VariableKind.ConstParameter,
                _ => VariableKind.ValueParameter,
            };
            names.Declare(name, routine.AddVariable(names.Spell(name), name.Span, type, kind));
        }
    }

    public void EndDeclarations()
    {
        while (forwards is [.., var routine] && routine.Parent == nesting.Current)
        {
            if (routine.AwaitsBody)
                reporter.Report(routine.Span, Messages.BodyMissing(routine.Name));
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

    public void Close(Routine routine, Statement body)
    {
        scopes.Close();
        scopes.Close();
        nesting.Current = routine.Parent!;
    }

    private Routine Declare(Heading heading)
    {
        Token name = heading.Name;
        var routine = new Routine(names.Spell(name), name.Span, heading.Signature, nesting.Current);
        names.Declare(name, routine);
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
        if (gate.IsExtended && tokens.FindName("result") is >= 0 and int name)
            scopes.Declare(name, function.Result);
    }
}
