using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>The state of a <see cref="TrackDeepAttribute"/> member. For generated code only.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct DeepSlot
{
    internal DeepMember? Member;
}
