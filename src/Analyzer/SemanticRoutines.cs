using PascalMinus.Analyzer.Builtins;
using PascalMinus.Analyzer.Reporting;
using PascalMinus.Analyzer.Routines;
using PascalMinus.Analyzer.Rules;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Lexer;
using PascalMinus.Text;

namespace PascalMinus.Analyzer;

/// <summary>
/// The routines that Analysis.grammar names, by class. Only the machine calls them, through <see cref="Dispatch"/>.
/// The constructor makes each part of one analysis, and hands it the parts that it needs.
/// </summary>
internal sealed class SemanticRoutines
{
    public SemanticRoutines(
        TokenList tokens, FeatureGate gate, DiagnosticBag diagnostics, AnalysisOptions options, BlockNesting nesting,
        IUnitLoader loader, UnitSymbol own, NameIndex? index)
    {
        var reporter = new Reporter(diagnostics);
        var scopes = new Scopes(tokens.NameCount);
        var directions = new Directions(tokens, gate);
        var outermostScope = new OutermostScope(tokens, gate, reporter, options.Host, options.Formula, scopes, own);
        var names = new Names(tokens, gate, reporter, scopes, nesting, outermostScope, index);
        var usage = new Usage(gate, reporter, options.SharesGlobals, nesting, directions);

        // A function's bare name is a call, and a call's arguments are operands: the one cycle among the parts.
        Callees? callees = null;
        var operands =
            new Operands(gate, reporter, nesting, names, usage, directions, name => callees!.Call(name, [], name.Span));
        var coercions = new Coercions(gate, reporter, options.Host, operands, directions);
        var arrayArguments = new ArrayArguments(gate, reporter, operands, coercions);
        var invocations = new Invocations(gate, reporter, options.Host, operands, coercions, arrayArguments);
        var stores = new HostStores(reporter, coercions);
        var commonTypes = new CommonTypes(reporter, options.Formula);
        var hostOperators = new HostOperators(options.Formula, coercions, invocations);
        var operations = new OperatorRules(
            tokens, gate, reporter, options.Formula, operands, coercions, commonTypes, hostOperators, outermostScope, directions);
        var memberships = new Memberships(gate, reporter, operands, coercions, operations);
        var reach = new LabelReach(gate, reporter);
        var domains = new PointerDomains(reporter, names);
        var programParameters = new ProgramParameters(tokens, gate, reporter, scopes, nesting, names);
        var transfers = new Transfers(tokens, gate, reporter, names, operands, coercions, invocations);
        var heap = new HeapIntrinsics(gate, reporter, operands, coercions);
        var ordinals = new OrdinalIntrinsics(gate, reporter, names, operands, coercions, invocations, directions, stores);
        var strings = new StringIntrinsics(reporter, operands, coercions, transfers);
        var packing = new Packing(gate, reporter, operands);
        var choices = new Choices(reporter, coercions, commonTypes, operations);
        var lists = new ListIntrinsics(reporter, operands, coercions, operations, choices);
        var intrinsics = new Intrinsics(
            gate, reporter, options.Host, nesting, operands, coercions, invocations, transfers, heap, ordinals, strings, packing,
            choices, lists, new ArrayIntrinsics(reporter, operands, coercions), new ByteIntrinsics(reporter, operands),
            new Formatting(reporter, operands, coercions), arrayArguments, directions);
        callees = new Callees(reporter, names, coercions, invocations, intrinsics);

        (Tokens, Index, Predeclared) = (tokens, index, outermostScope.Symbols());
        Accesses = new AccessRoutines(
            tokens, gate, reporter, nesting, names, operands, coercions, arrayArguments, outermostScope, directions);
        Assignments = new AssignmentRoutines(usage, operands, coercions, operations, invocations, stores);
        Blocks = new BlockRoutines(tokens, gate, reporter, scopes, nesting, names, usage, reach, programParameters);
        Calls = new CallRoutines(gate, reporter, names, transfers, callees);
        Cases = new CaseRoutines(gate, reporter, operands, coercions);
        Declarations = new DeclarationRoutines(nesting, names, operands);
        Headings = new HeadingRoutines(gate, reporter, scopes, nesting, names, operands, coercions);
        Initializers = new InitializerRoutines(reporter, nesting, names, operands, coercions);
        Jumps = new JumpRoutines(tokens, reporter, nesting, names, reach);
        Lambdas = new LambdaRoutines(reporter, nesting, names, operands);
        Literals = new LiteralRoutines(tokens, gate, reporter, options.Formula);
        Loops = new LoopRoutines(gate, reporter, nesting, operands, coercions, reach, directions);
        Operators = new OperatorRoutines(operands, operations, memberships, new PrecedenceWarnings(tokens, reporter));
        Programs = new ProgramRoutines(
            tokens, gate, reporter, options.Formula, scopes, nesting, own, names, operands, coercions,
            programParameters, outermostScope);
        Records = new RecordRoutines(gate, reporter, scopes, names, domains);
        Sets = new SetRoutines(operands);
        Statements = new StatementRoutines(operands, reach);
        Types = new DenoterRoutines(reporter, names, operands, domains);
        Units = new UnitRoutines(tokens, reporter, scopes, outermostScope, loader, own, index);
        Withs = new WithRoutines(gate, reporter, nesting, operands, reach, index);
    }

    public TokenList Tokens { get; }

    public NameIndex? Index { get; }

    /// <inheritdoc cref="OutermostScope.Symbols"/>
    public IEnumerable<Symbol> Predeclared { get; }

    public AccessRoutines Accesses { get; }

    public AssignmentRoutines Assignments { get; }

    public BlockRoutines Blocks { get; }

    public CallRoutines Calls { get; }

    public CaseRoutines Cases { get; }

    public DeclarationRoutines Declarations { get; }

    public HeadingRoutines Headings { get; }

    public InitializerRoutines Initializers { get; }

    public JumpRoutines Jumps { get; }

    public LambdaRoutines Lambdas { get; }

    public LiteralRoutines Literals { get; }

    public LoopRoutines Loops { get; }

    public OperatorRoutines Operators { get; }

    public ProgramRoutines Programs { get; }

    public RecordRoutines Records { get; }

    public SetRoutines Sets { get; }

    public StatementRoutines Statements { get; }

    public DenoterRoutines Types { get; }

    public UnitRoutines Units { get; }

    public WithRoutines Withs { get; }
}
