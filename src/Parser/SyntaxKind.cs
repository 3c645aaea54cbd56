namespace PascalMinus.Parser;

/// <summary>
/// The nodes of the syntax tape. Analysis.grammar says in which order they come. A comment here says which token
/// a node carries, where that matters. Where a name or a label is missing, the node carries a token of another kind.
/// </summary>
internal enum SyntaxKind : byte
{
    ProgramStart,           // the first token, with or without a heading
    ProgramParameter,       // the name
    UsedUnit,               // the name, which "in" and a path may follow
    Program,
    InterfaceStart,         // the unit's name
    Interface,
    ImplementationStart,
    Implementation,
    FormulaStart,
    Formula,

    Declarations,
    DeclarationsEnd,
    Block,
    LabelDeclaration,       // the number or name
    ConstantDefinition,     // the name defined
    TypedConstant,          // the name defined
    Variables,
    InitializedVariable,
    Names,
    NewName,                // the name
    ValuedName,             // the name of an enumeration's member; follows its value
    InitialValue,
    InitializerList,        // (
    InitializedField,       // the field's name
    InitializerListEnd,

    TypeSection,
    TypeDefinition,         // the name defined
    TypeSectionEnd,
    TypeName,               // the name
    Qualifier,              // the unit's name before a TypeName or a PointerType
    SizedString,            // the name before [
    SubrangeType,           // ..
    EnumerationType,
    PointerType,            // the domain's name
    ArrayType,              // packed, or else array; one node for each index
    DynamicArrayType,       // packed, or else array
    OwnArrayType,           // the name of the record that it stands in
    OpenArrayType,          // packed, or else array
    Bounds,                 // the first bound's name
    ConformantArrayType,    // packed, or else array; one node for each Bounds
    ProcedureType,          // procedure
    FunctionType,           // function
    NestedType,             // follows a procedural type
    SetType,                // packed, or else set
    FileType,               // packed, or else file
    RecordType,             // packed, or else record
    ErrorType,
    Fields,
    FieldGroup,
    VariantPart,            // the tag field's name, or else case
    Variant,
    FieldsEnd,

    Parameters,             // there even when the list is not
    ParameterGroup,         // var, const, or else the first name
    DefaultParameterGroup,  // as ParameterGroup; follows the value
    RoutineParameter,
    ParametersEnd,
    ProcedureHeading,       // the name
    FunctionHeading,        // the name
    FunctionIdentification, // the name, in "function f;"
    Overload,               // overload; follows the heading
    Forward,                // also ends a heading in an interface
    RoutineBody,
    Routine,

    EmptyStatement,         // also stands for a statement that could not be read
    Assignment,             // := += -= *= /=
    CallStatement,
    Sequence,               // begin, repeat, or a case's else
    SequenceEnd,            // the token that ends the sequence
    Then,
    If,
    IfElse,
    WhileDo,
    While,
    Repeat,
    Until,
    ForDirection,           // to or downto; follows the variable and both bounds
    For,                    // the token after the body
    ForIn,                  // in; follows the variable and the collection
    ForEach,                // the token after the body
    CaseOf,
    CaseLabels,
    CaseLabel,
    CaseRange,
    CaseArm,
    CaseEnd,                // end
    CaseElse,
    WithRecord,
    With,                   // the token after the body; one node for each record
    Label,                  // the number or name
    Labeled,                // the token after the statement
    Goto,                   // the label

    Name,                   // the name
    Literal,                // an integer, a real, a string or nil
    Index,                  // the , or ] after the index; one node for each index
    IndexRange,             // ]
    Field,                  // the field's name
    Dereference,            // ^
    Address,                // @
    Parentheses,            // )
    Unary,                  // the operator
    Binary,                 // the operator
    Arguments,
    Argument,
    Width,
    Decimals,
    Call,                   // )
    SetStart,               // [
    Member,
    MemberRange,
    SetEnd,                 // ]
    ErrorExpression,        // the token where an expression was wanted
    LambdaParameter,        // the name before ->
    Lambda,                 // ->; follows the body
}
