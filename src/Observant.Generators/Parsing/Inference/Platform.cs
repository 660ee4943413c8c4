using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>
/// What is known of .NET and the UI frameworks, whose code cannot be walked. The current culture counts as constant.
/// </summary>
internal static class Platform
{
    private static readonly HashSet<string> Roots = ["System", "Microsoft", "Windows", "Avalonia", "Observant"];

    // A class of the platform can change unless it is, or derives from, one of these.
    private static readonly HashSet<string> ImmutableClasses =
    [
        "String", "Uri", "Version", "Exception", "Tuple", "Lazy", "Delegate", "Enum", "ValueType", "Array", "Attribute",
        "EventArgs", "MemberInfo", "Assembly", "AssemblyName", "Regex", "Capture", "Encoding", "CompositeFormat",
        "SearchValues", "TimeZoneInfo", "CultureInfo", "RegionInfo", "TextInfo", "CompareInfo", "Calendar", "NumberFormatInfo",
        "DateTimeFormatInfo", "IFormatProvider", "StringComparer", "Comparer", "EqualityComparer", "ReferenceEqualityComparer",
        "ResourceManager", "IPAddress", "MailAddress", "FileSystemInfo", "FileVersionInfo", "OperatingSystem", "XName",
        "JsonSerializerOptions", "IStringLocalizer", "LocalizedString", "ValidationResult", "Claim", "PropertyChange",
        "FormattableString",
    ];

    private static readonly HashSet<string> AmbientMembers =
        ["Now", "UtcNow", "Today", "NewGuid", "CreateVersion7", "CurrentThread", "GetRandomFileName",
            "GetTempFileName", "Exists"];

    private static readonly HashSet<string> AmbientTypes =
    [
        "Environment", "Console", "GC", "File", "Directory", "DriveInfo", "Stopwatch", "Process", "Debugger", "Dns",
        "NetworkInterface", "Registry", "RandomNumberGenerator", "ThreadPool", "Clipboard", "Keyboard", "Mouse", "AppContext",
    ];

    private static readonly HashSet<string> FixedForTheProcess =
    [
        "NewLine", "ProcessorCount", "ProcessId", "ProcessPath", "MachineName", "UserName", "UserDomainName", "Version",
        "OSVersion", "Is64BitProcess", "Is64BitOperatingSystem", "GetFolderPath", "GetCommandLineArgs", "BaseDirectory",
        "Frequency",
    ];

    // The parts of the BCL that read an object's properties by reflection.
    private static readonly string[] Inspectors =
    [
        "System.Reflection", "System.Text.Json", "System.Xml.Serialization", "System.Runtime.Serialization",
        "System.ComponentModel.DataAnnotations", "System.ComponentModel",
    ];

    public static bool Owns(ISymbol symbol)
    {
        var space = symbol.ContainingNamespace;
        while (space is { ContainingNamespace.IsGlobalNamespace: false })
        {
            space = space.ContainingNamespace;
        }

        // A project's own namespace may begin with one of these names too.
        return space is not null && Roots.Contains(space.Name) && symbol.OriginalDefinition.DeclaringSyntaxReferences.IsEmpty
            && (space.Name != "Observant" || symbol.ContainingAssembly?.Name == "Observant");
    }

    /// <summary>Whether an object of one of the platform's types gives the same answers for as long as it lives.</summary>
    public static bool IsImmutable(ITypeSymbol type) => type.IsValueType
        ? type.Name is not ("CancellationToken" or "ValueTask")
        : type.SpecialType == SpecialType.System_Object || IsImmutableCollection(type)
            || type.Bases().Prepend(type).Any(level => ImmutableClasses.Contains(level.Name) && Owns(level));

    public static bool IsImmutableCollection(ITypeSymbol type) =>
        type is IArrayTypeSymbol || type.IsIn("System.Collections.Frozen")
            || type.Name is "ReadOnlySpan" or "Span" or "ILookup" or "IGrouping"
        || (type.IsIn("System.Collections.Immutable") && type.Name != "Builder") || type.IsIn("System.Text.RegularExpressions");

    /// <summary>
    /// Whether a static member of the platform answers from the clock, the disk or other state around the program.
    /// </summary>
    public static bool IsAmbient(ISymbol member)
    {
        string type = member.ContainingType.Name;
        if (AmbientTypes.Contains(type))
        {
            return !FixedForTheProcess.Contains(member.Name);
        }

        return (AmbientMembers.Contains(member.Name) && type != nameof(Array))
            || (member is IPropertySymbol { SetMethod: not null } && !IsImmutable(member.ContainingType));
    }

    public static bool Inspects(IMethodSymbol method) =>
        Inspectors.Any(method.ContainingType.IsIn) && !IsBindingList(method.ContainingType);

    public static bool IsBindingList(ITypeSymbol type) => type.Implements(SymbolFacts.ComponentModel, "IBindingList");

    /// <summary>A class that is generated from a resource file, whose texts change only with the culture.</summary>
    public static bool IsResourceClass(INamedTypeSymbol type) =>
        type.GetMembers("ResourceManager") is [IPropertySymbol { IsStatic: true, Type.Name: "ResourceManager" }];
}
