namespace PascalMinus.Grammars.Tests.Support;

/// <summary>One grammar, with the same productions in the same order, as each notation writes it.</summary>
internal static class NotationSamples
{
    public static readonly Dictionary<string, string> ByName = new()
    {
        ["Wirth"] = """
            # Sums in a list.
            list = sum more-sums .
            more-sums = ";" sum more-sums | .
            sum = term "-" sum | term .
            term = "(" sum ")" | "id" .
            """,
        ["ISO"] = """
            (* Sums in a list. *)
            list = sum, more sums;
            more sums = ';', sum, more sums | ;
            sum = term, '-', sum
                | term;
            term = '(', sum, ')' | "id";
            """,
        ["BNF"] = """
            <list> ::= <sum><more sums>
            <more sums> ::= ; <sum> <more sums> | <empty>
            <sum> ::= <term> - <sum> | <term>
            <term> ::= ( <sum> ) | id
            """,
        ["bare ::="] = """
            /* Sums in a list. */
            list      ::= sum more-sums
            more-sums ::= ';' sum more-sums
                        | ""
            sum       ::= term '-' sum | term
            term      ::= '(' sum ')' | 'id'
            """,
        ["->"] = """
            list -> sum more-sums   // Sums in a list.
            more-sums -> ; sum more-sums
            more-sums -> epsilon
            sum -> term - sum | term
            term -> ( sum ) | id
            """,
        ["→"] = """
            (1) list → sum more-sums
            (2) more-sums → ; sum more-sums | ε

            (3) sum → term - sum
            (4)     | term
            (5) term → (sum)|id
            """,
        ["yacc"] = """
            %{
            #include "lexer.h" /* %% */
            %}
            %union { struct { int n; } value; }
            %token <value> id 258 "an identifier"
            %type <value> sum term
            %%
            list: sum more-sums ;
            more-sums: ';' sum { puts("}"); } more-sums | %empty
            sum[result]
                : term[left] '-' sum { $result = $left - $3; /* } */ if (c == '}') { } }
                | term
                ;
            term: '(' sum ')' | "an identifier" ;
            %%
            int main(void) { return yyparse(); }
            """,
    };
}
