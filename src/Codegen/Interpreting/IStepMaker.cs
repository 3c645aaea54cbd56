using PascalMinus.Codegen.Lowered;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Codegen.Interpreting;

/// <summary>Carries out a statement. It gives the label of a block that is being left, or null to go on.</summary>
internal delegate IrLabel? Command(Datum[] frame);

/// <summary>What the parts of the interpreter ask of the whole.</summary>
internal interface IStepMaker
{
    Step Make(IrExpression expression);

    Command Make(IrStatement statement);

    /// <summary>Where in the frame a variable is.</summary>
    int SlotOf(IrVariable variable);

    /// <summary>The slot of a place that is written to, which in a formula is always a variable.</summary>
    int SlotOf(IrExpression place);

    Site SiteOf(TextSpan span);
}
