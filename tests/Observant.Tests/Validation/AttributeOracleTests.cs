using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace Observant.Tests.Validation;

/// <summary>The BCL's <see cref="Validator"/> is the oracle.</summary>
public partial class AttributeOracleTests
{
    private static readonly PropertyInfo[] Properties = [.. typeof(Everything).GetProperties().Where(property => property.CanWrite)];

    private static readonly string[] Pieces =
    [
        "", " ", "a", "AB", "1", "42", "0", "-", "+", "(", ")", ".", ",", "@", "x", " ext. 1", "http://", "png", ".PNG", ".tar.gz", "/",
        "4012888888881881", "4012 8888-8888 1881", "QUJD", "==", "é", "\n", "٣",
    ];

    private static readonly double[] Numbers = [-1, 0, 0.4, 0.5, 0.6, 1, 1.5, 2, 3, 8.5, 9, 9.5, 9.6, 10, 10.4, 10.5, 11, 64, 200];

    [Flags]
    public enum Rights
    {
        None = 0,
        Read = 1,
        Write = 2,
    }

    [Fact]
    public void The_model_has_every_built_in_attribute() => Assert.Empty(
        typeof(Validator).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(ValidationAttribute)))
            .Except(Properties.SelectMany(property => property.GetCustomAttributes()).Select(attribute => attribute.GetType())));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Random_values_give_the_BCLs_messages(int seed)
    {
        var (random, model) = (new Random(seed), new Everything());
        HashSet<(string, bool)> outcomes = [];
        model.Validate();
        for (int step = 0; step < 30_000; step++)
        {
            var property = Properties[random.Next(Properties.Length)];
            property.SetValue(model, ValueOf(property.PropertyType, random));

            // Another property shows whether [Compare] has followed.
            foreach (var each in new[] { property, Properties[random.Next(Properties.Length)] })
            {
                List<ValidationResult> results = [];
                Validator.TryValidateProperty(each.GetValue(model), new ValidationContext(model) { MemberName = each.Name }, results);
                Assert.Equal(results.Select(result => result.ErrorMessage), ((IValidated)model).GetErrors(each.Name).Cast<string>());
                outcomes.Add((each.Name, results.Count == 0));
            }
        }

        Assert.Equal([nameof(Everything.AlwaysThere)], outcomes.GroupBy(each => each.Item1).Where(both => both.Count() < 2).Select(both => both.Key));
    }

    [Fact]
    public void A_set_that_stays_valid_allocates_nothing()
    {
        var model = new BuiltIn();
        model.Validate();
        (List<int> One, List<int> Two) lists = ([1], [1, 2]);
        (HashSet<int> One, HashSet<int> Two) sets = ([1], [1, 2]);
        void Set(bool first)
        {
            (model.Text, model.Word, model.Sized) = first ? ("ab", "a", "ab") : ("abc", "AB", "abc");
            (model.Mail, model.Link, model.Encoded) = first ? ("a@b", "http://a", "QUJD") : ("b@c", "http://b", "QUJDQUJD");
            (model.Phone, model.Card, model.File) = first ? ("+1 (2)", "4012 8888-8888 1881", "a.png") : ("+12", "0", "b.GZ");
            (model.Whole, model.Maybe, model.Rounded, model.Real) = first ? (2, 2L, 2m, 1f) : (3, 3L, 3m, 2f);
            (model.Money, model.Day, model.Allowed, model.Denied) = first ? (1m, DayOfWeek.Monday, 1, 2) : (2m, DayOfWeek.Friday, 2, 3);
            (model.List, model.Set, model.Flags) = first ? (lists.One, sets.One, Rights.Read) : (lists.Two, sets.Two, Rights.Write);
            model.AlwaysThere = first ? DateTime.MinValue : DateTime.MaxValue;
        }

        Set(first: true);
        Set(first: false);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Set(first: true);
        Set(first: false);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    private static object ValueOf(Type type, Random random)
    {
        var inner = Nullable.GetUnderlyingType(type) ?? type;
        int[] items = [.. Enumerable.Range(0, random.Next(5))];
        double number = Numbers[random.Next(Numbers.Length)];
        return inner switch
        {
            _ when (inner != type || !type.IsValueType) && random.Next(8) == 0 => null,
            _ when inner == typeof(string) => string.Concat(random.GetItems(Pieces, random.Next(4))),
            _ when inner == typeof(List<int>) => items.ToList(),
            _ when inner == typeof(HashSet<int>) => items.ToHashSet(),
            _ when inner.IsArray || inner.IsInterface => items,
            _ when inner == typeof(DateTime) => new DateTime(2020, 1, 1).AddDays(number),
            _ when inner.IsEnum => Enum.ToObject(inner, (int)number),
            _ when inner == typeof(double) && random.Next(20) == 0 => double.NaN,
            _ => Convert.ChangeType(number, inner == typeof(object) ? typeof(int) : inner, System.Globalization.CultureInfo.InvariantCulture),
        };
    }

    [Validate]
    public partial class BuiltIn
    {
        [Notify, Range(1, 10)] private int _whole;

        [Notify]
        [property: Display(Name = "Some text"), StringLength(5, MinimumLength = 2), RegularExpression("[a-z]*"), Required]
        private string _text;

        [Required(AllowEmptyStrings = true), MinLength(1), MaxLength(3, ErrorMessage = "{0} is over {1}")]
        public partial string Word { get; set; }

        [Length(2, 4), DataType(DataType.Text)] public partial string Sized { get; set; }

        [EmailAddress] public partial string Mail { get; set; }

        [Url] public partial string Link { get; set; }

        [Phone] public partial string Phone { get; set; }

        [CreditCard] public partial string Card { get; set; }

        [FileExtensions(Extensions = "png, .gz")] public partial string File { get; set; }

        [FileExtensions] public partial string Picture { get; set; }

        [Base64String] public partial string Encoded { get; set; }

        [Required, Range(1, 10, MinimumIsExclusive = true, MaximumIsExclusive = true)] public partial long? Maybe { get; set; }

        [Range(1, 10, MaximumIsExclusive = true)] public partial decimal Rounded { get; set; }

        [Range(0.5, 9.5, MinimumIsExclusive = true)] public partial float Real { get; set; }

        [Range(0.5, double.MaxValue)] public partial double? Large { get; set; }

        [Range(typeof(decimal), "0.5", "10", ParseLimitsInInvariantCulture = true)] public partial decimal Money { get; set; }

        [Range(typeof(DateTime), "2020-01-02", "2020-01-10")] public partial DateTime? Date { get; set; }

        [Range(1, 10)] public partial object Boxed { get; set; }

        [Required, DataType(DataType.Date)] public partial DateTime AlwaysThere { get; set; }

        [EnumDataType(typeof(DayOfWeek))] public partial DayOfWeek Day { get; set; }

        [EnumDataType(typeof(Rights)), Range(0, 10)] public partial Rights? Flags { get; set; }

        [EnumDataType(typeof(DayOfWeek))] public partial int DayNumber { get; set; }

        [AllowedValues(1, 2, 3L, null)] public partial int? Allowed { get; set; }

        [DeniedValues(1, 10, "a")] public partial int Denied { get; set; }

        [AllowedValues("a", "1"), DeniedValues("1")] public partial string Choice { get; set; }

        [MinLength(1), MaxLength(2)] public partial List<int> List { get; set; }

        [Length(1, 2)] public partial HashSet<int> Set { get; set; }

        [MaxLength, MinLength(2)] public partial IReadOnlyList<int> Sequence { get; set; }

        [MaxLength(2)] public partial int[] Array { get; set; }

        [Display(Name = "First"), Range(0, 3)] public partial int Left { get; set; }

        [Compare(nameof(Left))] public partial int Right { get; set; }

        [Compare("Choice", ErrorMessage = "{0} is not {1}")] public partial string Again { get; set; }
    }

    public sealed partial class Everything : BuiltIn
    {
        [CustomValidation(typeof(Everything), nameof(BelowLeft))] public partial int Custom { get; set; }

        [Even, Display(Name = "Pair")] public partial int Counted { get; set; }

        public static ValidationResult BelowLeft(int value, ValidationContext context) =>
            value < ((Everything)context.ObjectInstance).Left ? ValidationResult.Success : new ValidationResult($"{context.MemberName}?");
    }

    private sealed class EvenAttribute : ValidationAttribute
    {
        public override bool IsValid(object value) => (int)value % 2 == 0;
    }
}
