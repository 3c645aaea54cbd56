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
/// Each part of one analysis is made when it is first needed, since a formula needs few of them.
/// </summary>
internal sealed class SemanticRoutines(
    TokenList tokens, FeatureGate gate, DiagnosticBag diagnostics, AnalysisOptions options, BlockNesting nesting,
    IUnitLoader loader, UnitSymbol own, NameIndex? index)
{
    public TokenList Tokens => tokens;

    public NameIndex? Index => index;

    /// <inheritdoc cref="OutermostScope.Symbols"/>
    public IEnumerable<Symbol> Predeclared => Outermost.Symbols();

    public AccessRoutines Accesses => field ??= new(
        tokens, gate, Reporter, nesting, Names, Operands, Coercions, ArrayArguments, Outermost, Directions);

    public AssignmentRoutines Assignments => field ??= new(Usage, Operands, Coercions, Operations, Invocations, Stores);

    public BlockRoutines Blocks => field ??= new(tokens, gate, Reporter, Scopes, nesting, Names, Usage, Reach, ProgramParameters);

    public CallRoutines Calls => field ??= new(gate, Reporter, Names, Transfers, Callees);

    public CaseRoutines Cases => field ??= new(gate, Reporter, Operands, Coercions);

    public DeclarationRoutines Declarations => field ??= new(nesting, Names, Operands);

    public HeadingRoutines Headings => field ??= new(gate, Reporter, Scopes, nesting, Names, Operands, Coercions);

    public InitializerRoutines Initializers => field ??= new(Reporter, nesting, Names, Operands, Coercions);

    public JumpRoutines Jumps => field ??= new(tokens, Reporter, nesting, Names, Reach);

    public LambdaRoutines Lambdas => field ??= new(Reporter, nesting, Names, Operands);

    public LiteralRoutines Literals => field ??= new(tokens, gate, Reporter, options.Formula);

    public LoopRoutines Loops => field ??= new(gate, Reporter, nesting, Operands, Coercions, Reach, Directions);

    public OperatorRoutines Operators => field ??= new(
        Operands, Operations, new Memberships(gate, Reporter, Operands, Coercions, Operations),
        new PrecedenceWarnings(tokens, Reporter));

    public ProgramRoutines Programs => field ??= new(
        tokens, gate, Reporter, options.Formula, Scopes, nesting, own, Names, Operands, Coercions, ProgramParameters, Outermost);

    public RecordRoutines Records => field ??= new(gate, Reporter, Scopes, Names, Domains);

    public SetRoutines Sets => field ??= new(Operands);

    public StatementRoutines Statements => field ??= new(Operands, Reach);

    public DenoterRoutines Types => field ??= new(Reporter, Names, Operands, Domains);

    public UnitRoutines Units => field ??= new(tokens, Reporter, Scopes, Outermost, loader, own, index);

    public WithRoutines Withs => field ??= new(gate, Reporter, nesting, Operands, Reach, index);

    private Reporter Reporter => field ??= new(diagnostics);

    private Scopes Scopes => field ??= new(tokens.NameCount);

    private Directions Directions => field ??= new(tokens, gate);

    private OutermostScope Outermost => field ??= new(tokens, gate, Reporter, options.Host, options.Formula, Scopes, own);

    private Names Names => field ??= new(tokens, gate, Reporter, Scopes, nesting, Outermost, index);

    private Usage Usage => field ??= new(gate, Reporter, options.SharesGlobals, nesting, Directions);

    // A function's bare name is a call, and a call's arguments are operands: the one cycle among the parts.
    private Operands Operands => field ??= new(
        gate, Reporter, nesting, Names, Usage, Directions, name => Callees.Call(name, [], name.Span));

    private Coercions Coercions => field ??= new(gate, Reporter, options.Host, Operands, Directions);

    private ArrayArguments ArrayArguments => field ??= new(gate, Reporter, Operands, Coercions);

    private Invocations Invocations => field ??= new(gate, Reporter, options.Host, Operands, Coercions, ArrayArguments);

    private HostStores Stores => field ??= new(Reporter, Coercions);

    private CommonTypes CommonTypes => field ??= new(Reporter, options.Formula);

    private OperatorRules Operations => field ??= new(
        tokens, gate, Reporter, options.Formula, Operands, Coercions, CommonTypes,
        new HostOperators(options.Formula, Coercions, Invocations), Outermost, Directions);

    private LabelReach Reach => field ??= new(gate, Reporter);

    private PointerDomains Domains => field ??= new(Reporter, Names);

    private ProgramParameters ProgramParameters => field ??= new(tokens, gate, Reporter, Scopes, nesting, Names);

    private Transfers Transfers => field ??= new(tokens, gate, Reporter, Names, Operands, Coercions, Invocations);

    private Callees Callees => field ??= new(Reporter, Names, Coercions, Invocations, NewIntrinsics());

    private Intrinsics NewIntrinsics()
    {
        var choices = new Choices(Reporter, Coercions, CommonTypes, Operations);
        return new Intrinsics(
            gate, Reporter, options.Host, nesting, Operands, Coercions, Invocations, Transfers,
            new HeapIntrinsics(gate, Reporter, Operands, Coercions),
            new OrdinalIntrinsics(gate, Reporter, Names, Operands, Coercions, Invocations, Directions, Stores),
            new StringIntrinsics(Reporter, Operands, Coercions, Transfers), new Packing(gate, Reporter, Operands), choices,
            new ListIntrinsics(Reporter, Operands, Coercions, Operations, choices),
            new ArrayIntrinsics(Reporter, Operands, Coercions), new ByteIntrinsics(Reporter, Operands),
            new Formatting(Reporter, Operands, Coercions), ArrayArguments, Directions);
    }
}
