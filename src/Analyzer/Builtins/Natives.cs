using PascalMinus.Analyzer.Symbols;
using PascalMinus.Runtime;

namespace PascalMinus.Analyzer.Builtins;

/// <summary>The runtime's methods that intrinsics are made of.</summary>
internal static class Natives
{
    public static NativeRoutine Write => field ??= Of("write", typeof(TextWriting), nameof(TextWriting.Write));

    public static NativeRoutine WriteMinus => field ??= Of("write", typeof(TextWriting), nameof(TextWriting.WriteMinus));

    public static NativeRoutine WriteName => field ??= Of("write", typeof(TextWriting), nameof(TextWriting.WriteName));

    public static NativeRoutine WriteLine => field ??= Of("writeln", typeof(TextWriting), nameof(TextWriting.WriteLine));

    public static NativeRoutine Page => field ??= Of("page", typeof(TextWriting), nameof(TextWriting.Page));

    public static NativeRoutine ReadChar => field ??= Of("read", typeof(TextReading), nameof(TextReading.ReadChar));

    public static NativeRoutine ReadInteger => field ??= Of("read", typeof(TextReading), nameof(TextReading.ReadInteger));

    public static NativeRoutine ReadReal => field ??= Of("read", typeof(TextReading), nameof(TextReading.ReadReal));

    public static NativeRoutine ReadString => field ??= Of("read", typeof(TextReading), nameof(TextReading.ReadString));

    public static NativeRoutine ReadName => field ??= Of("read", typeof(Enumerations), nameof(Enumerations.Read));

    public static NativeRoutine ReadLine => field ??= Of("readln", typeof(TextReading), nameof(TextReading.ReadLine));

    public static NativeRoutine Eof => field ??= Of("eof", typeof(PascalFile), nameof(PascalFile.Eof));

    public static NativeRoutine Eoln => field ??= Of("eoln", typeof(TextReading), nameof(TextReading.Eoln));

    public static NativeRoutine SeekEof => field ??= Of("seekeof", typeof(TextReading), nameof(TextReading.SeekEof));

    public static NativeRoutine SeekEoln => field ??= Of("seekeoln", typeof(TextReading), nameof(TextReading.SeekEoln));

    public static NativeRoutine Get => field ??= Of("get", typeof(PascalFile), nameof(PascalFile.Get));

    public static NativeRoutine Put => field ??= Of("put", typeof(TextFile), nameof(TextFile.Put));

    public static NativeRoutine Bind => field ??= Of("program", typeof(PascalFile), nameof(PascalFile.Bind));

    public static NativeRoutine Trunc => field ??= Fractional("trunc", nameof(Reals.Trunc));

    public static NativeRoutine RoundAway => field ??= Fractional("round", nameof(Reals.RoundAway));

    public static NativeRoutine RoundToEven => field ??= Fractional("round", nameof(Reals.RoundToEven));

    public static NativeRoutine Min => field ??= new("min", Numbers, [nameof(Reals.Min)]);

    public static NativeRoutine Max => field ??= new("max", Numbers, [nameof(Reals.Max)]);

    public static NativeRoutine Date => field ??= new("date", [typeof(Dates), typeof(DateText)], [nameof(Dates.Date)]);

    public static NativeRoutine Length => field ??= Of("length", typeof(Strings), nameof(Strings.Length));

    public static NativeRoutine Copy => field ??= Of("copy", typeof(Strings), nameof(Strings.Copy));

    public static NativeRoutine Assert => field ??= Of("assert", typeof(Control), nameof(Control.Assert));

    public static NativeRoutine Insert => field ??= Of("insert", typeof(Strings), nameof(Strings.Insert));

    public static NativeRoutine Delete => field ??= Of("delete", typeof(Strings), nameof(Strings.Delete));

    public static NativeRoutine SetLength => field ??= Of("setlength", typeof(Strings), nameof(Strings.SetLength));

    public static NativeRoutine ValInteger => field ??= Of("val", typeof(Conversions), nameof(Conversions.ValInteger));

    public static NativeRoutine ValReal => field ??= Of("val", typeof(Conversions), nameof(Conversions.ValReal));

    public static NativeRoutine Str =>
        field ??= new("str", [typeof(Conversions), typeof(DecimalText)], [nameof(Conversions.Str)]);

    public static NativeRoutine PadLeft => field ??= Of("str", typeof(StrUtils), nameof(StrUtils.PadLeft));

    public static NativeRoutine PadRight => field ??= Of("str", typeof(StrUtils), nameof(StrUtils.PadRight));

    public static NativeRoutine FileOfText => field ??= Of("readstr", typeof(TextFile), nameof(TextFile.OfText));

    public static NativeRoutine NameOf => field ??= Of("str", typeof(Enumerations), nameof(Enumerations.NameOf));

    private static Type[] Numbers => [typeof(Integers), typeof(Reals), typeof(Decimals)];

    public static NativeRoutine Fractional(string name, string method) =>
        new(name, [typeof(Reals), typeof(RealRounding), typeof(Decimals)], [method]);

    private static NativeRoutine Of(string name, Type owner, string method) => new(name, [owner], [method]);
}
