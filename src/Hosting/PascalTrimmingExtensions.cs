using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using PascalMinus.Analyzer.Types;
using PascalMinus.Formulas;
using static System.Diagnostics.CodeAnalysis.DynamicallyAccessedMemberTypes;

namespace PascalMinus;

/// <summary>
/// Names the types that formulas and scripts use, in an application that is trimmed or compiled ahead of time. Publishing
/// removes what the application's own code does not use. Elsewhere these methods do nothing, and they never grant any access.
/// </summary>
public static class PascalTrimmingExtensions
{
    private const DynamicallyAccessedMemberTypes Visible = PublicProperties | PublicFields | PublicMethods | Interfaces;

    /// <summary>Keeps the public members of a class or an interface. Types that they lead to need their own calls.</summary>
    public static PascalOptions Preserve<[DynamicallyAccessedMembers(Visible)] T>(this PascalOptions options)
        where T : class
    {
        Trimming.NoteWhole(typeof(T));
        return options;
    }

    /// <summary>Keeps the public members of a struct, and the code for it as a <c>T?</c> and in lists.</summary>
    public static PascalOptions PreserveStruct<[DynamicallyAccessedMembers(Visible)] T>(this PascalOptions options)
        where T : struct
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
            Preservation.Struct<T>();
        return options;
    }

    /// <summary>Keeps the code for an enum as a <c>T?</c> and in lists. Only Native AOT needs this.</summary>
    public static PascalOptions PreserveEnum<T>(this PascalOptions options)
        where T : struct, Enum
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
            Preservation.Struct<T>();
        return options;
    }

    /// <summary>Keeps the code for a dictionary whose keys are not strings.</summary>
    public static PascalOptions PreserveDictionary<TKey, TValue>(this PascalOptions options)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
            Preservation.Dictionary<TKey, TValue>();
        return options;
    }
}
