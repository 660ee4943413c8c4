using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Writes a validated class's members. An object has no validator until one of them is used.</summary>
internal static class ValidationEmitter
{
    private const string Type = Names.Services + "ObjectValidator";
    private const string ErrorInfo = Names.ComponentModel + "INotifyDataErrorInfo";
    private const string TextInfo = Names.ComponentModel + "IDataErrorInfo";
    private const string Validator = "this.ObservantValidator";

    public static void Emit(Emission file)
    {
        if (file.Type.Validation is not { } validation)
        {
            return;
        }

        if (validation.IsRoot)
        {
            EmitInterface(file, validation);
            EmitErrorInfo(file);
            file.Writer.Gap();
            file.HideIfProtected();
            file.Writer.Line($"{file.Transient}{file.Protected} {Type}{file.OrNull} {Names.Validator};");
        }

        if (validation.AddsErrorText)
        {
            file.Writer.Member($"string {TextInfo}.Error => {Validator}.GetText(null);");
        }

        if (validation.AddsErrorIndexer)
        {
            file.Writer.Member($"string {TextInfo}.this[string columnName] => {Validator}.GetText(columnName);");
        }

        if (CheckListEmitter.IsNeeded(file))
        {
            file.Writer.Member($"private {Type} ObservantValidator =>\n    {Type}.Of(this, ref this.{Names.Validator});");
            file.Writer.Member($"{Type} {CheckListEmitter.OwnerInterface}.Validator => {Validator};");
            CheckMarks.EmitForGate(file);
            CheckListEmitter.Emit(file, validation);
        }
    }

    private static void EmitInterface(Emission file, ValidationModel validation)
    {
        var writer = file.Writer;
        writer.Member("/// <inheritdoc/>");
        writer.Lines(validation.IsValid!.Attributes);
        writer.Line($"{validation.IsValid.Modifiers} bool IsValid => {Validator}.IsValid;");

        writer.Member("/// <inheritdoc/>");
        writer.Lines(validation.Errors!.Attributes);
        if (!validation.Errors.IsDeclared)
        {
            writer.Line($"[{Names.ComponentModel}Browsable(false)]");
        }

        writer.Line($"{validation.Errors.Modifiers} {Names.Runtime}ValidationErrors Errors => {Validator}.Errors;");
        writer.Member($"""
            /// <inheritdoc/>
            public bool Validate() => {Validator}.Validate();

            /// <inheritdoc/>
            public global::System.Threading.Tasks.Task<bool> ValidateAsync(
                global::System.Threading.CancellationToken token = default) =>
                {Validator}.ValidateAsync(token);
            """);
    }

    private static void EmitErrorInfo(Emission file) => file.Writer.Member($$"""
        bool {{ErrorInfo}}.HasErrors => {{Validator}}.HasErrors;

        global::System.Collections.IEnumerable {{ErrorInfo}}.GetErrors(string{{file.OrNull}} propertyName) =>
            {{Validator}}.GetErrors(propertyName);

        event global::System.EventHandler<{{Names.ComponentModel}}DataErrorsChangedEventArgs>{{file.OrNull}}
            {{ErrorInfo}}.ErrorsChanged
        {
            add => {{Validator}}.ErrorsChanged += value;
            remove => {{Validator}}.ErrorsChanged -= value;
        }
        """);
}
