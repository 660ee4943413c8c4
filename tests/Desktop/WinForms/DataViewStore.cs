using System.Collections;
using System.Data;
using System.Diagnostics.CodeAnalysis;

namespace Observant.Desktop.WinForms;

/// <summary>WinForms' own answer: a view of a table, related to a table of pets.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A view holds nothing but its table.")]
internal sealed class DataViewStore : Store
{
    private readonly DataTable _people;
    private readonly DataTable _pets;
    private readonly DataView _view;
    private readonly DataView _records;

    public DataViewStore(bool filters)
    {
        Filters = filters;
        var set = new DataSet { EnforceConstraints = false };
        _people = set.Tables.Add("People");
        _people.Columns.Add("Id", typeof(int));
        _people.Columns.Add("Name", typeof(string)).DefaultValue = "";
        _people.Columns.Add("Rank", typeof(int)).DefaultValue = 0;
        _pets = set.Tables.Add("PetRows");
        _pets.Columns.Add("Owner", typeof(int));
        _pets.Columns.Add("Name", typeof(string));
        set.Relations.Add("Pets", _people.Columns["Id"], _pets.Columns["Owner"], createConstraints: false);
        _people.TableNewRow += (_, e) => _pets.Rows.Add(e.Row["Id"] = NextId(), $"pet{e.Row["Id"]}");
        _records = new(_people);
        _view = new(_people) { Sort = "Name" };
        Search("");
    }

    public override bool Filters { get; }

    public override IEnumerable Source => _view;

    public override IEnumerable<object> Records => _records.Cast<object>();

    public override object Add(string name, int rank)
    {
        var row = _people.NewRow();
        (row["Name"], row["Rank"]) = (name, rank);
        _people.Rows.Add(row);
        return _records[^1];
    }

    public override void Remove(object record) => ((DataRowView)record).Row.Delete();

    public override void Search(string text) => _view.RowFilter = Filters ? $"Rank < {HiddenRank} AND Name LIKE '%{text}%'" : "";
}
