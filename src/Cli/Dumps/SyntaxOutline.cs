using PascalMinus.Analyzer;
using PascalMinus.Automata;
using PascalMinus.Lexer;
using PascalMinus.Parser;
using static PascalMinus.Parser.SyntaxKind;

namespace PascalMinus.Cli.Dumps;

/// <summary>
/// The syntax tape as a tree for people to read. The tape does not say how many children a node has, so the analyzer's
/// machine runs over it, and each reduction builds a part of the tree where it would call a semantic routine.
/// </summary>
internal sealed class SyntaxOutline(SyntaxKind kind, Token token, bool isFromTape)
{
    public SyntaxKind Kind => kind;

    public Token Token => token;

    public List<SyntaxOutline> Children { get; } = [];

    /// <summary>True until a reduction has taken it: it is then a terminal of the rule.</summary>
    private bool IsFromTape => isFromTape;

    public static SyntaxOutline Of(SyntaxTape tape)
    {
        SyntaxOutline root = Machine.Run<SyntaxOutline, Builder>(ShippedAnalyzer.Table, new Builder(tape)).Value!;
        return tape.Implementation is { } rest ? root.Adopt(Of(rest)) : root;
    }

    /// <summary>The node's name, and the spelling of its token if that tells anything more.</summary>
    public string Label(TokenList tokens)
    {
        string name = kind switch
        {
            ProgramStart => "Program",
            InterfaceStart => "Unit",
            ImplementationStart => "Implementation",
            ProcedureHeading => "Procedure",
            FunctionHeading or FunctionIdentification => "Function",
            ForDirection => "For",
            CaseOf => "Case",
            WithRecord => "With",
            SyntaxKind.Arguments => "Call",
            SetStart => "Set",
            _ => $"{kind}",
        };
        bool showsToken = kind switch
        {
            Assignment or Unary or Binary or ForDirection or Literal or SyntaxKind.Label or LabelDeclaration or Goto => true,
            ParameterGroup => token.Kind != TokenKind.Name,
            Name or NewName or TypeName or Field or PointerType or SizedString or VariantPart or InitializedField
                or ConstantDefinition or TypedConstant or TypeDefinition or ProgramParameter or UsedUnit or LambdaParameter
                or ProcedureHeading or FunctionHeading or FunctionIdentification
                or InterfaceStart => token.Kind == TokenKind.Name,
            _ => false,
        };
        return showsToken ? $"{name} {tokens.Spelling(token)}" : name;
    }

    /// <summary>Nodes that only end or extend the construct before them. Their operands become its children.</summary>
    private static bool Continues(SyntaxKind kind) => kind
        is SyntaxKind.Program or DeclarationsEnd or InitialValue or InitializerListEnd or TypeSectionEnd or FieldsEnd
        or ParametersEnd or RoutineBody or Routine or SequenceEnd or Then or WhileDo or Until or For or CaseLabel or CaseEnd
        or With or Argument or Call or Member or SetEnd or Interface or Implementation;

    /// <summary>Nodes that are one more item of the list before them.</summary>
    private static bool IsItem(SyntaxKind kind) => kind
        is ProgramParameter or UsedUnit or NewName or InitializedField or TypeDefinition or FieldGroup or VariantPart or Variant
        or ParameterGroup or RoutineParameter or Forward or CaseArm or CaseRange or CaseElse or Width or Decimals or MemberRange
        or LambdaParameter;

    private SyntaxOutline Adopt(params ReadOnlySpan<SyntaxOutline> children)
    {
        foreach (SyntaxOutline child in children)
        {
            // One rule reads a lambda and makes it an argument, so its parameter and its body have come here before it.
            if (child is { Kind: Lambda, IsFromTape: true })
            {
                child.Children.AddRange(Children[^2..]);
                Children.RemoveRange(Children.Count - 2, 2);
            }

            // The tape has these lists even where the source has nothing.
            if (child is not { Kind: Declarations or Parameters, Children: [] })
                Children.Add(child);
        }
        return this;
    }

    private readonly struct Builder(SyntaxTape tape) : IHost<SyntaxOutline>
    {
        public int Length => tape.Nodes.Length;

        public int SymbolAt(int position) => (int)tape.Nodes[position].Kind;

        public SyntaxOutline ValueAt(int position) =>
            new(tape.Nodes[position].Kind, tape.Tokens[tape.Nodes[position].Token], isFromTape: true);

        public SyntaxOutline Reduce(int call, ReadOnlySpan<SyntaxOutline> values)
        {
            if (values[^1] is not { IsFromTape: true } last)
                return values[0].Adopt(values[1..]);
            ReadOnlySpan<SyntaxOutline> operands = values[..^1];
            var node = new SyntaxOutline(last.Kind, last.Token, isFromTape: false);
            if (Continues(last.Kind))
                return operands[0].Adopt(operands[1..]);
            return IsItem(last.Kind) ? operands[0].Adopt(node.Adopt(operands[1..])) : node.Adopt(operands);
        }
    }
}
