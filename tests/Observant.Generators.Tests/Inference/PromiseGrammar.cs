using System.Text.RegularExpressions;

namespace Observant.Generators.Tests.Inference;

/// <summary>
/// Makes expressions from templates. The holes are <c>#i</c> for a number, <c>#c</c> for a child and <c>#s</c> for a sequence of
/// children. <c>#x</c> is a number that may use the child <c>x$</c>, and <c>$</c> makes a name unique. Members that a template
/// needs follow <c>;;</c>. A template that begins with <c>!</c> may be reported; any other must be followed without a word.
/// </summary>
internal sealed partial class PromiseGrammar(Random random)
{
    public static readonly string[] Numbers =
    [
        "A", "B", "Inherited", "_told", "#c.Level", "#c.Extra", "#c.Twice", "#c.Tag.Weight", "#s.Count()", "#s.Sum(x$ => #x)",
        "(#i + #i)", "(#i % 2 == 0 ? #i : #i)", "Math.Max(#i, #i)", "(#c?.Level ?? 0)", "$\"{(#i)}\".Length",
        "(\"\" + #c).Length",
        "string.Join(\",\", #s).Length", "#i.ToString().Split('1').Select(p$ => p$.Length).ToList()[0]", "(#c + #c)", "#c[2]",

        // Patterns and statements.
        "(#c is { Level: > 20, Tag.Weight: var w$ } ? w$ : 0)", "(#c switch { { Extra: > 9 } x$ => #x, _ => #i })",
        "(#c is var (l$, t$) ? l$ + t$.Weight : 0)", "(Items is [var x$, ..] ? #x : 0)", "((object)#c is Child x$ ? #x : 0)",
        "M$();;int M$() { int n = 0; foreach (var x$ in #s) n += #x; return n; }",
        "M$();;int M$() { int n = 0; for (int i = 0; i < Items.Count; i++) n += Items[i].Level * i; return n; }",
        "M$();;int M$() { var (x$, y) = (#c, #i); try { return #x + y; } catch (InvalidOperationException) { return 0; } }",
        "M$();;int M$() { Child x$ = null; switch (#i % 2) { case 0: x$ = #c; break; default: x$ = #c; break; } return #x; }",
        "M$();;int M$() { int Local(Child x$) => #x; return Local(#c); }",
        "M$();;int M$() { Func<Child, int> f = x$ => #x; return f(#c); }",
        "M$();;int M$() { var b = new System.Text.StringBuilder(); b.Append(#i).Append($\"{(#c)}\"); return b.Length; }",
        "M$(#c);;int M$(Child x$) => #x;", "P$;;private int P$ => #i;", "_fixed(#c)",
        "new Func<int>[] { () => #i }.Sum(f$ => f$())",

        // Local collections and objects.
        "M$();;int M$() { var d = new Dictionary<int, List<Child>>(); foreach (var c in #s) { if (!d.TryGetValue(0, out var l)) "
            + "d[0] = l = new(); l.Add(c); } return d.Values.Sum(l => l.Sum(x$ => #x)); }",
        "M$();;int M$() { var d = new Dictionary<int, List<Child>> { [0] = new() }; d[0].Add(#c); var x$ = d[0][0]; return #x; }",
        "M$();;int M$() { var l = new List<Child>(); var alias = l; var q = l.Select(x$ => #x); alias.AddRange(#s); return q.Sum(); }",
        "M$();;int M$() { var q = new Queue<Child>(#s); return q.TryDequeue(out var x$) ? #x : 0; }",
        "M$();;int M$() { var l = new List<Child>(); F$(l); return l.Sum(x$ => #x); } void F$(List<Child> l) => l.Add(#c);",
        "new Box(#c).Level()", "new Box { Item = #c }.Item.Level", "new Frame(#c).Level",
        "(new Pair(#c, 1) with { Count = 2 }).Item.Level",
        "#s.GroupBy(x$ => #x % 2).Sum(g$ => g$.Max(c$ => c$.Extra))",
        "#s.ToDictionary(c$ => new object()).Sum(p$ => p$.Value.Level)",
        "(from x$ in #s let t$ = x$.Tag select t$.Weight + #x).Sum()", "#s.Zip(#s).Sum(p$ => p$.Second.Level)",

        // Other classes' code.
        "#c.Measure()", "#c.Deep()", "#c.Quiet", "#c.Thrice", "#c.LevelOf()", "#s.Total()", "#c.Marked.Sum(t$ => t$.Weight)",
        "Plain.Unmarked",
        "Shape.Area", "Hand.Raised", "Hand.Forgotten", "Hand.Tags.Sum(t$ => t$.Weight)", "Held.Level", "FromBase()", "Template()",
        "Statics.Look(#i)", "Pure.Half(#i)", "Part.Twice", "Shelf.All.Sum(p$ => p$.Size)", "Hook()", "Slot", "Price(Left)",
        "Items.Sum(Price)",
        "Holder.Value.Level", "Holder.Read(x$ => #x)", "Statics.Best(#s).Level", "Wrapped.Inner.Level", "Wrapped.Size",
        "Keys.Count(Has)",
        "M$();;int M$() { var all = new List<(Child, int)>(); all.Add((#c, 1)); var (x$, _) = all[0]; return #x; }",
        "M$();;int M$() { var set = new SortedSet<Child>(new ByLevel()) { Left, Right }; return set.Min.Extra; }",
        "M$();;int M$() { var all = #s.ToList(); all.Sort(); return all[0].Extra; }",
        "M$();;int M$() { var all = #s.ToList(); all.Sort((a, b) => a.Level - b.Level); return all.FindIndex(x$ => #x % 2 == 0); }",
        "M$();;int M$() { var all = new Child[1]; all[0] = #c; int n = 0; Array.ForEach(all, x$ => n += #x); return n; }",
        "M$();;int M$() { using var e = #s.GetEnumerator(); return e.MoveNext() ? e.Current.Level : 0; }",
        "M$(#c, #c);;static int M$(params ReadOnlySpan<Child> all) { int n = 0; foreach (var c in all) n += c.Level; return n; }",
        "#s.Aggregate(0, (n$, x$) => n$ + #x)", "#s.SelectMany(c$ => c$.Tags).Sum(t$ => t$.Weight)",
        "#s.Chunk(2).Sum(k$ => k$[0].Level)",
        "#s.ToLookup(c$ => 1)[1].Sum(x$ => #x)", "#s.Index().Sum(p$ => p$.Item.Level)", "string.Format(\"{0}\", #c).Length",
        "$\"{new Frame(#c)}\".Length", "new[] { this }.Sum(m$ => m$.A)", "Statics.AOf(this)", "#c.ToString().Length",
        "#c.CompareTo(Right)", "new Pair(#c, 1).ToString().Length",
        "(new Key(#i) == new Key(1) ? 0 : #i)",
        "new HashSet<Named> { Name }.Count(n$ => n$ == new Named { Size = Name.Size / 2 * 2 })",

        "!(Name.GetHashCode() % 7)", "!Weak.TryGetTarget(out var w$) && w$.Level is int d$ ? d$ : 0", "!Statics.Made().Level",
        "!_point.X",
        "!_plain", "!_stored()", "!_cells[0]", "!_list.Count", "!_text.Length", "!_text.ToString().Length",
        "!(_job.Task.IsCompleted ? 1 : 0)",
        "!(_stop.Token.IsCancellationRequested ? 1 : 0)", "!#c.Plain", "!#c.Kept", "!#c.Open()", "!Held.Measure()",
        "!Held.Tripled",
        "!Framed.Level", "!Part.Rate()", "!Part.Quiet", "!((IRated)Part).Rate()", "!Counter.Count", "!Remote.Next()",
        "!Statics.Count",
        "!Statics.Getter", "!Statics.Method()", "!Statics.Open.Count", "!Price(#c)", "!((dynamic)#c).Level is int d$ ? d$ : 0",
        "!(int)typeof(Child).GetProperty(\"Level\").GetValue(#c)", "!Enumerable.Range(0, 1).Sum(_ => _stored())",
    ];

    public static readonly string[] Children =
    [
        "Left", "Right", "#c.Next", "#s.First()", "Items[0]", "Items[^1]", "(#i % 2 == 0 ? #c : #c)", "(#c ?? #c)",
        "Statics.Same(#c)",
        "#s.MaxBy(x$ => #x)", "#s.Max()", "(#c, 1).Item1", "new { Item = #c }.Item", "Pick()", "M$();;Child M$() => #c;",
        "(T$(out var o$) ? o$ : Left);;bool T$(out Child c) { c = #c; return true; }", "new Lazy<Child>(() => #c).Value",
        "!Statics.Shared", "!Slotted.Item", "!Map[0]", "!Map.Values.First()", "!Map.GetValueOrDefault(0)",
    ];

    public static readonly string[] Sequences =
    [
        "Items", "Handed", "Bound", "#s.Where(x$ => #x % 2 == 0).Append(Left)", "#s.OrderBy(x$ => #x)", "#s.Concat(#s)",
        "#s.ToList()",
        "new[] { #c, #c }", "((Child[])[.. #s, #c])", "#s.Select(c$ => c$.Next)", "#s.OfType<Child>()", "#s.Order()",
        "#s.Distinct()",
        "#s.Order(new ByLevel())", "#s.Order(Child.ComparerFor(\"Extra\", true))",
        "#s.Order(Comparer<Child>.Create((x$, y$) => y$.Level - x$.Level))",
        "M$();;IEnumerable<Child> M$() { yield return #c; foreach (var c in #s) yield return c; }",
        "!Behind", "!#s.Order(_order)",
    ];

    private int _names;

    /// <summary>
    /// An expression of type <c>int</c> that starts with the given template, and goes on at random to some depth.
    /// </summary>
    public Formula Expand(string template, int depth, params string[] children)
    {
        var formula = new Formula();
        formula.Text = Expand(template, depth, children, formula);
        return formula;
    }

    [GeneratedRegex("#[icsx]")]
    private static partial Regex Hole();

    private string Expand(string template, int depth, string[] children, Formula formula)
    {
        string name = $"{_names++}";
        formula.MayBeReported |= template[0] == '!';
        string[] parts = template.TrimStart('!').Replace("$\"", "\0").Replace("$", name).Replace("\0", "$\"").Split(";;");
        string Fill(string text, string[] scope) => Hole().Replace(text, hole => hole.Value[1] switch
        {
            'i' => Choose(Numbers, depth, scope, formula),
            's' => Choose(Sequences, depth, scope, formula),
            'c' => scope.Length > 0 && random.Next(3) > 0 ? scope[^1] : Choose(Children, depth, scope, formula),
            _ => $"(x{name}.{(random.Next(2) == 0 ? "Level" : "Extra")} + {Choose(Numbers, depth, [.. scope, "x" + name], formula)})",
        });

        formula.Members.AddRange([.. parts.Skip(1).Select(member => Fill(member, []))]);
        string text = Fill(parts[0], children);
        return text.Contains(" is int ") ? $"({text})" : text;
    }

    // Most choices are of what must be followed, since one report excuses a whole getter.
    private string Choose(string[] templates, int depth, string[] children, Formula formula)
    {
        bool mayBeReported = random.Next(4) == 0;
        string[] choices = depth == 0 ? templates[..1] : [.. templates.Where(template => mayBeReported || template[0] != '!')];
        return Expand(choices[random.Next(choices.Length)], depth - 1, children, formula);
    }

    internal sealed class Formula
    {
        public string Text { get; set; }

        public List<string> Members { get; } = [];

        public bool MayBeReported { get; set; }

        public override string ToString() => $"{Text} {string.Join(" ", Members)}";
    }
}
