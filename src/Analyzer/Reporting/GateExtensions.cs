using PascalMinus.Text;

namespace PascalMinus.Analyzer.Reporting;

internal static class GateExtensions
{
    extension(FeatureGate gate)
    {
        public bool IsIso => gate.Dialect == Dialect.Iso;

        public bool IsExtended => gate.Dialect == Dialect.Extended;
    }
}
