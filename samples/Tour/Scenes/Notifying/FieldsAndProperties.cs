using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static partial class FieldsAndProperties
{
    public static void Play()
    {
        var person = Watch(new Person());
        Do(() => person.Name = "Ada");
        Do(() => person.Age = 36);
        Do(() => person.Age = 36);
    }

    private sealed partial class Person
    {
        [Notify] private string _name = "";

        [Notify] public partial int Age { get; set; }
    }
}
