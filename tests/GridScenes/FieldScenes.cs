using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Observant.GridScenes;

/// <summary>A framework's own text boxes, bound to properties of one object, and the message loop that they live in.</summary>
public sealed record Fields(Func<string, BoundField> Bind, Action Pump);

/// <param name="Error">What the control shows, or the empty text.</param>
public sealed record BoundField(Action<string> Type, Func<string> Error);

/// <summary>What validation must show at each framework's fields.</summary>
public abstract class FieldScenes
{
    private const string Missing = "The Name field is required.";

    [Fact]
    public Task A_new_form_is_not_red_until_it_is_validated() => Run(new Signup(), (form, fields) =>
    {
        var name = fields.Bind(nameof(Signup.Name));
        Assert.Equal((false, ""), (form.IsValid, name.Error()));

        form.Validate();
        fields.Pump();
        Assert.Equal(Missing, name.Error());

        form.Errors.Hide();
        fields.Pump();
        Assert.Equal("", name.Error());
    });

    [Fact]
    public Task An_invalid_value_is_kept_and_its_error_goes_when_it_is_mended() => Run(new Signup(), (form, fields) =>
    {
        var name = fields.Bind(nameof(Signup.Name));

        name.Type("far too long");
        Assert.Equal(("far too long", "Too long"), (form.Name, name.Error()));

        name.Type("Ada");
        Assert.Equal((true, ""), (form.IsValid, name.Error()));
    });

    [Fact]
    public Task A_rule_marks_another_field_than_the_one_that_was_typed_in() => Run(new Signup { Nick = "Bo" }, (form, fields) =>
    {
        var (name, nick) = (fields.Bind(nameof(Signup.Name)), fields.Bind(nameof(Signup.Nick)));

        name.Type("Bo");
        Assert.Equal(("", "Same as the name"), (name.Error(), nick.Error()));

        name.Type("Ada");
        Assert.Equal("", nick.Error());
    });

    [Fact]
    public Task A_servers_error_from_a_worker_shows_until_the_next_edit() => Run(new Signup { Name = "Ada" }, (form, fields) =>
    {
        var name = fields.Bind(nameof(Signup.Name));

        var worker = new Thread(() => form.Errors.Set(nameof(Signup.Name), "Taken"));
        worker.Start();
        worker.Join();
        fields.Pump();
        Assert.Equal("Taken", name.Error());

        name.Type("Eve");
        Assert.Equal("", name.Error());
    });

    protected abstract Task Run(Signup form, Action<Signup, Fields> scene);
}

[Validate, Dispatch]
public sealed partial class Signup : IDataErrorInfo
{
    [Required, MaxLength(5, ErrorMessage = "Too long")] public partial string Name { get; set; } = "";

    public partial string Nick { get; set; } = "x";

    [Rule(nameof(Nick))]
    private string? Differs() => Nick == Name ? "Same as the name" : null;
}
