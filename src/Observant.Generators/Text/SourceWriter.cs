using System.Text;
using Observant.Generators.Model;

namespace Observant.Generators.Text;

/// <summary>Writes indented C#. Lines always end in a line feed, so the output is the same on every machine.</summary>
internal sealed class SourceWriter
{
    private readonly StringBuilder _text = new(4096);
    private int _depth;
    private bool _atBlockStart = true;

    public void Line(string line)
    {
        _text.Append(' ', line.Length == 0 || line[0] == '#' ? 0 : _depth * 4).Append(line).Append('\n');
        _atBlockStart = false;
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Line(line);
        }
    }

    /// <summary>Writes a member that is given as one raw string, after a gap.</summary>
    public void Member(string text)
    {
        Gap();
        Text(text);
    }

    /// <summary>Writes the lines of a raw string.</summary>
    public void Text(string text) => Lines(text.Split('\n').Select(line => line.TrimEnd('\r')));

    /// <summary>Leaves an empty line, except at the start of a block or after another gap.</summary>
    public void Gap()
    {
        if (!_atBlockStart)
        {
            _text.Append('\n');
            _atBlockStart = true;
        }
    }

    public Closer Block(string header, string closing = "}")
    {
        Line(header);
        return Braces(closing);
    }

    /// <summary>Opens a block under a header that is written already.</summary>
    public Closer Braces(string closing = "}")
    {
        Line("{");
        _depth++;
        _atBlockStart = true;
        return new Closer(this, 1, closing);
    }

    /// <summary>Indents without braces, as under a case label.</summary>
    public Closer Indent(string header)
    {
        Line(header);
        _depth++;
        return new Closer(this, 1, null);
    }

    /// <summary>Opens the namespace, the containers and the type.</summary>
    public Closer Reopen(TypeHeader header, IReadOnlyCollection<string> interfaces)
    {
        Gap();
        int depth = _depth;
        if (header.Namespace is not null)
        {
            Block($"namespace {header.Namespace}");
            Lines(header.NamespaceUsings);
            Gap();
        }

        for (int i = 0; i < header.Declarations.Count; i++)
        {
            bool lists = i == header.Declarations.Count - 1 && interfaces.Count > 0;
            Block(lists ? $"{header.Declarations[i]} : {string.Join(", ", interfaces)}" : header.Declarations[i]);
        }

        return new Closer(this, _depth - depth, "}");
    }

    public override string ToString() => _text.ToString();

    private void Close(string closing)
    {
        // A member that turned out to need no text leaves its gap behind.
        if (_text[_text.Length - 2] == '\n')
        {
            _text.Length--;
        }

        Line(closing);
    }

    public readonly struct Closer(SourceWriter writer, int levels, string? closing) : IDisposable
    {
        public void Dispose()
        {
            for (int i = 0; i < levels; i++)
            {
                writer._depth--;
                if (closing is not null)
                {
                    writer.Close(closing);
                }
            }
        }
    }
}
