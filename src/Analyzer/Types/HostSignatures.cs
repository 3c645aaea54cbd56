using System.Reflection;
using PascalMinus.Analyzer.Symbols;
using PascalMinus.Analyzer.Tree;
using PascalMinus.Runtime;
using PascalMinus.Text;

namespace PascalMinus.Analyzer.Types;

/// <summary>The host's methods as Pascal calls them.</summary>
internal static class HostSignatures
{
    /// <summary>
    /// Null if Pascal cannot call the method. Its object is found in a slot, or is of the receiver's type and comes first.
    /// </summary>
    public static NativeMethod? Of(MethodInfo method, HostTypes types, int? targetSlot = null, HostType? receiver = null)
    {
        if (Objection(method, types) is not null)
            return null;
        IEnumerable<NativeParameter> parameters = method.GetParameters().Select(parameter => Of(parameter, types)!);
        if (receiver is not null)
            parameters = parameters.Prepend(new NativeParameter(receiver.Clr, receiver, IsVar: false));
        return new NativeMethod(method, [.. parameters], types.Map(Awaited(method.ReturnType) ?? method.ReturnType)!)
        {
            TargetSlot = targetSlot,
            HasReceiver = receiver is not null,
            IsAwaited = Awaited(method.ReturnType) is not null,
        };
    }

    /// <summary>Why Pascal cannot call the method, as a sentence without its subject. Null if it can.</summary>
    public static string? Objection(MethodInfo method, HostTypes types)
    {
        if (method.ContainsGenericParameters)
            return "is generic, so Pascal code cannot call it";
        if (Array.Find(method.GetParameters(), other => Of(other, types) is null) is { } parameter)
        {
            Type type = ValueTypeOf(parameter);
            string subject = $"cannot be called, since its parameter {parameter.Position + 1}";
            return types.Map(type) is null
                ? $"{subject} {HostTypes.Objection(type)}"
                : $"{subject} is a ref {type.Name}, which cannot be a var parameter";
        }
        Type result = Awaited(method.ReturnType) ?? method.ReturnType;
        return types.Map(result) is null ? $"cannot be called, since its result {HostTypes.Objection(result)}" : null;
    }

    /// <summary>What a task gives, or null for any other type.</summary>
    private static Type? Awaited(Type type)
    {
        if (type == typeof(Task) || type == typeof(ValueTask))
            return typeof(void);
        Type? generic = type.IsGenericType ? type.GetGenericTypeDefinition() : null;
        return generic == typeof(Task<>) || generic == typeof(ValueTask<>) ? type.GenericTypeArguments[0] : null;
    }

    private static Type ValueTypeOf(ParameterInfo parameter) =>
        parameter.ParameterType.IsByRef ? parameter.ParameterType.GetElementType()! : parameter.ParameterType;

    private static NativeParameter? Of(ParameterInfo parameter, HostTypes types)
    {
        Type clr = ValueTypeOf(parameter);
        bool isVar = parameter.ParameterType.IsByRef && !parameter.IsIn;
        if (types.Map(clr) is not { } type)
            return isVar ? null : Hidden(parameter, clr, types);
        if (isVar)
            return HostTypes.CanBeVar(type) ? new NativeParameter(clr, type, IsVar: true) : null;
        if (parameter.IsDefined(typeof(ParamArrayAttribute)) && type is HostListType { ElementType: { } element } list)
            return new NativeParameter(clr, type, false) { Element = new NativeParameter(list.ClrOfElement, element, false) };
        return new NativeParameter(clr, type, IsVar: false)
        {
            Default = parameter.HasDefaultValue ? DefaultOf(parameter, clr, type) : null,
        };
    }

    // A parameter whose type Pascal lacks is no obstacle if the call can do without an argument for it.
    private static NativeParameter? Hidden(ParameterInfo parameter, Type clr, HostTypes types)
    {
        var type = new HostType(clr, types);
        Func<TextSpan, Expression>? supply = clr switch
        {
            _ when clr == typeof(CancellationToken) =>
                span => NativeMethod.Call(typeof(HostWaits), nameof(HostWaits.Token), [], type, span),
            { IsByRefLike: false, IsPointer: false, IsFunctionPointer: false }
                when parameter is { HasDefaultValue: true, DefaultValue: null } => DefaultOf(parameter, clr, type),
            _ => null,
        };
        return supply is null ? null : new NativeParameter(clr, type, IsVar: false) { Default = supply, IsHidden = true };
    }

    private static Func<TextSpan, Expression>? DefaultOf(ParameterInfo parameter, Type clr, PascalType type)
    {
        if (parameter.DefaultValue is not { } value)
        {
            return clr.IsValueType
                ? span => NativeMethod.Call(typeof(HostValues), nameof(HostValues.Default), [clr], type, span)
                : span => new NilConstant(span);
        }
        if (HostTypes.ConstantOf(value, type.WithoutNil) is not { } constant)
            return null;
        return type is NullableType ? span => new Unary(UnaryOperator.ToNullable, constant.At(span), type, span) : constant.At;
    }
}
