using Avalonia.Controls;
using Avalonia.Headless.XUnit;
using Microsoft.Data.Sqlite;
using OrderDesk.Models;
using OrderDesk.Storage;

namespace OrderDesk.Tests;

public sealed class StorageTests : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    private string File => Path.Combine(_folder.FullName, "new folder", "orders.db");

    public void Dispose() => _folder.Delete(recursive: true);

    [AvaloniaFact]
    public async Task The_next_run_shows_what_was_saved_and_no_other_edit()
    {
        string[] expected;
        using (var app = Start())
        {
            app.Select(0);
            app.Type("CityBox", "Lima");
            app.Click("RemoveLineButton");
            app.Click("AddLineButton");
            await Save(app);
            app.Type("QuantityBox", "50");
            await Save(app);
            Assert.DoesNotContain(app.Desk.Orders, order => order.IsChanged);
            expected = Describe(app);

            app.Select(1);
            app.Type("CityBox", "not saved");
        }

        using var next = Start();

        Assert.Equal(expected, Describe(next));
        Assert.Contains("Lima", next.RowTexts(0));
        Assert.DoesNotContain(next.Desk.Orders, order => order.IsChanged);
    }

    [AvaloniaFact]
    public async Task A_failed_save_shows_its_cause_and_keeps_the_edit()
    {
        using var app = Start();
        using var other =
            Connect("CREATE TRIGGER Closed BEFORE INSERT ON OrderLine BEGIN SELECT RAISE(ABORT, 'the books are closed'); END");
        var order = app.Select(0);
        app.Type("CityBox", "Lima");
        app.Click("AddLineButton");

        await Save(app);

        Assert.Contains("the books are closed", app.Text("MessageText"));
        Assert.Equal((2, true), (order.GetChanges().Count, app.Find<Button>("SaveButton").IsEffectivelyEnabled));
        Connect("DROP TRIGGER Closed").Dispose();
        await Save(app);
        using var next = Start();
        Assert.Equal(Describe(app), Describe(next));
    }

    [AvaloniaFact]
    public async Task The_window_takes_input_while_a_save_waits_for_the_file()
    {
        using var app = Start();
        var order = app.Select(0);
        app.Type("CityBox", "Lima");

        using (Connect("BEGIN IMMEDIATE"))
        {
            app.Click("SaveButton");
            app.Type("CustomerBox", "Typed meanwhile");
            Assert.Equal((true, "Typed meanwhile"), (app.Desk.SaveCommand.IsRunning, order.Customer));
        }

        await app.WaitUntil(() => !app.Desk.SaveCommand.IsRunning);
        using var next = Start();
        Assert.Equal(Describe(app), Describe(next));
    }

    [AvaloniaFact]
    public async Task A_first_run_that_was_cut_short_is_finished_and_imports_are_kept()
    {
        _ = new SqliteOrderStore(File, demoCount: 8).ReadExisting().Orders.ToList();
        using var app = Start();
        app.Click("ImportButton");
        await app.WaitUntil(() => app.Desk.Orders.Count == 25 && !app.Desk.IsReading);

        using var next = Start();

        Assert.Equal(Enumerable.Range(DemoOrders.FirstNumber, 25), next.GridOrders.Select(order => order.Number));
    }

    [AvaloniaFact]
    public void A_file_that_is_no_database_is_reported_and_left_alone()
    {
        string text = new('x', 5000);
        Directory.CreateDirectory(Path.GetDirectoryName(File));
        System.IO.File.WriteAllText(File, text);

        using var app = Start();

        Assert.Contains("not a database", app.Text("MessageText"));
        Assert.Equal(text, System.IO.File.ReadAllText(File));
    }

    private static Task Save(DeskDriver app)
    {
        app.Click("SaveButton");
        return app.WaitUntil(() => !app.Desk.SaveCommand.IsRunning);
    }

    private static string[] Describe(DeskDriver app) =>
    [
        .. app.GridOrders.Select(order => $"{order.Number} {order.Placed} {order.Customer} {order.City} {order.Status} "
            + string.Join(", ", order.Lines.Select(line => $"{line.Quantity} {line.Product} {line.Price:N2}"))),
    ];

    private DeskDriver Start() => new(new SqliteOrderStore(File, demoCount: 20, importCount: 5));

    private SqliteConnection Connect(string sql)
    {
        var connection =
            new SqliteConnection(new SqliteConnectionStringBuilder { DataSource = File, Pooling = false }.ToString());
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        command.ExecuteNonQuery();
        return connection;
    }
}
