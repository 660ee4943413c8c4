using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>For generated code: a validated object.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IValidatorOwner
{
    /// <summary>The object's validator, which is made when it is first asked for.</summary>
    ObjectValidator Validator { get; }

    /// <summary>The checks of the object's class. Each class implements this again, so that the last one answers.</summary>
    CheckList Checks { get; }
}
