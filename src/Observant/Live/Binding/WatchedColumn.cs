using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace Observant;

/// <summary>A property that tells before a control writes to it. Nothing else shows that an edit has begun.</summary>
internal sealed class WatchedColumn(PropertyDescriptor property, Action<object> onWriting) : PropertyDescriptor(property)
{
    public override Type ComponentType => property.ComponentType;

    public override Type PropertyType => property.PropertyType;

    public override bool IsReadOnly => property.IsReadOnly;

    public override bool SupportsChangeEvents => property.SupportsChangeEvents;

    public override TypeConverter Converter
    {
#if NET
        [RequiresUnreferencedCode("The type of a property's converter cannot be found statically.")]
#endif
        get => property.Converter;
    }

    public override object? GetValue(object? component) => property.GetValue(component);

    public override void SetValue(object? component, object? value)
    {
        if (component is not null)
        {
            onWriting(component);
        }

        property.SetValue(component, value);
    }

    public override bool CanResetValue(object component) => property.CanResetValue(component);

    public override void ResetValue(object component) => property.ResetValue(component);

    public override bool ShouldSerializeValue(object component) => property.ShouldSerializeValue(component);

    public override void AddValueChanged(object component, EventHandler handler) => property.AddValueChanged(component, handler);

    public override void RemoveValueChanged(object component, EventHandler handler) =>
        property.RemoveValueChanged(component, handler);
}
