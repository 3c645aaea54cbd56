using PascalMinus.Text;

namespace PascalMinus.Parser;

/// <summary>The syntax that Pascal- lacks.</summary>
internal static class Features
{
    public static Feature Function => Iso("a function");
    public static Feature Forward => Iso("a 'forward' declaration");
    public static Feature RoutineParameter => Iso("a procedure or function as a parameter");
    public static Feature ConformantArray => Iso("a conformant array");
    public static Feature ProgramParameters => Iso("a list of program parameters");
    public static Feature Label => Iso("a label");
    public static Feature SignedConstant => Iso("a constant with a sign");
    public static Feature TypeAlias => Iso("a second name for a type");
    public static Feature AnonymousType => Iso("an array or record type without a name of its own");
    public static Feature NamedIndexType => Iso("a type's name as the bounds of an array");
    public static Feature Subrange => Iso("a subrange type");
    public static Feature Enumeration => Iso("an enumerated type");
    public static Feature PointerType => Iso("a pointer type");
    public static Feature SetType => Iso("a set type");
    public static Feature FileType => Iso("a file type");
    public static Feature Packed => Iso("a packed type");
    public static Feature EmptyRecord => Iso("a record without fields");
    public static Feature SemicolonEndingFields => Iso("a ';' before a record's 'end'");
    public static Feature VariantPart => Iso("a variant part");
    public static Feature Repeat => Iso("the 'repeat' statement");
    public static Feature For => Iso("the 'for' statement");
    public static Feature Case => Iso("the 'case' statement");
    public static Feature With => Iso("the 'with' statement");
    public static Feature Goto => Iso("the 'goto' statement");
    public static Feature RealDivision => Iso("the operator '/'");
    public static Feature Membership => Iso("the operator 'in'");
    public static Feature Nil => Iso("'nil'");
    public static Feature Dereference => Iso("following a pointer with '^'");
    public static Feature IndexList => Iso("more than one index in one pair of brackets");
    public static Feature SetConstructor => Iso("a set");
    public static Feature Width => Iso("a field width");

    public static Feature NoHeading => Extended("a program without a heading");
    public static Feature DottedName => Extended("a program's name with a '.'");
    public static Feature Lambda => Extended("a function written with '->'");
    public static Feature Unit => Extended("a unit");
    public static Feature QualifiedType => Extended("a type's name with its unit");
    public static Feature DynamicArray => Extended("an array without bounds");
    public static Feature ProceduralType => Extended("a procedural type");
    public static Feature Address => Extended("the operator '@'");
    public static Feature CallOfSelected => Extended("a call of a field, an element or a qualified name");
    public static Feature ForIn => Extended("a 'for ... in' loop");
    public static Feature DefaultValue => Extended("a default value of a parameter");
    public static Feature Power => Extended("the operator '**'");
    public static Feature SymmetricDifference => Extended("the operator '><'");
    public static Feature ArrayPart => Extended("a range of indices");
    public static Feature ValuedMember => Extended("a given value in an enumeration");
    public static Feature Uses => Extended("a 'uses' clause");
    public static Feature RepeatedSection => Extended("a second section of the same kind");
    public static Feature SectionOutOfOrder => Extended("a section out of the order label, const, type, var, routines");
    public static Feature ConstantExpression => Extended("an expression as a constant");
    public static Feature TypedConstant => Extended("a typed constant");
    public static Feature InitializedVariable => Extended("a variable with an initial value");
    public static Feature SizedString => Extended("a string type with a length");
    public static Feature UnnamedTagType => Extended("a tag type that is not a name");
    public static Feature ConstParameter => Extended("a 'const' parameter");
    public static Feature SectionWord => Extended("a 'threadvar' or 'resourcestring' section");
    public static Feature DistinctType => Extended("'type' before a type's name");
    public static Feature BitPacked => Extended("a bitpacked type");
    public static Feature OutParameter => Extended("an 'out' parameter");
    public static Feature Directive => Extended("a directive other than 'forward'");
    public static Feature EmptyParentheses => Extended("an empty '()'");
    public static Feature NamedLabel => Extended("a name as a label");
    public static Feature LargeLabel => Extended("a label above 9999");
    public static Feature SecondLabel => Extended("a second label on a statement");
    public static Feature CompoundAssignment => Extended("an assignment such as '+='");
    public static Feature AssignmentToValue => Extended("an assignment to a cast or to brackets");
    public static Feature CaseRange => Extended("a range as a case label");
    public static Feature CaseElse => Extended("'else' or 'otherwise' in a 'case' statement");
    public static Feature Xor => Extended("the operator 'xor'");
    public static Feature Shift => Extended("a shift with 'shl' or 'shr'");
    public static Feature InnerSign => Extended("a sign directly after an operator");
    public static Feature ChainedRelations => Extended("a chain of comparisons");
    public static Feature SelectorOnValue => Extended("selecting from a function's result, a string or brackets");

    private static Feature Iso(string name) => new(name, Dialect.Iso);

    private static Feature Extended(string name) => new(name, Dialect.Extended);
}
