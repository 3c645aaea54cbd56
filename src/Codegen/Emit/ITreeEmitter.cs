using PascalMinus.Analyzer.Types;
using PascalMinus.Codegen.Il;
using PascalMinus.Codegen.Lowered;

namespace PascalMinus.Codegen.Emit;

/// <summary>How the translation of one node has the nodes below it translated.</summary>
internal interface ITreeEmitter
{
    void Emit(IrStatement statement);

    /// <summary>Loads any value but an array or a record, which are handled by address.</summary>
    void Load(IrExpression value);

    /// <summary>Loads a value as a variable of the type holds it. That matters for ordinals, which have two widths.</summary>
    void Load(IrExpression value, PascalType type);

    /// <summary>Loads an ordinal in 64 bits, or else its low 32.</summary>
    void LoadOrdinal(IrExpression value, bool isWide);

    /// <summary>Loads an ordinal in whichever width comes naturally, and tells whether that is 64 bits.</summary>
    bool LoadOrdinal(IrExpression value);

    void LoadAddress(IrExpression place);

    /// <summary>Jumps if the condition has the given truth, and otherwise falls through.</summary>
    void Branch(IrExpression condition, bool when, IlLabel target);
}
