using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using Gnc.Flight.Ground.Files;

namespace Gnc.Flight.Ground.Scenarios;

/// <summary>Checks JSON against a scenario's type before reading it, so that every fault is named by its field.</summary>
internal static class ScenarioReader
{
    public const int MaxBytes = 64 << 20, MaxDepth = 32, MaxItems = 100_000;

    public static JsonElement ParseFile(string path) => Parse(TextFile.ReadAll(path, MaxBytes), path);

    public static JsonElement Parse(string text, string name)
    {
        try
        {
            return JsonElement.Parse(text, new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip, MaxDepth = MaxDepth });
        }
        catch (JsonException error)
        {
            string cause = string.IsNullOrWhiteSpace(text) ? "it is empty." : $"this is not valid JSON. {error.Message.Split(" LineNumber:")[0]}";
            throw new FileFormatException(name, (int)(error.LineNumber ?? -1) + 1, cause);
        }
    }

    public static T Read<T>(JsonElement json, JsonSerializerOptions options)
        where T : Scenario
    {
        // A later version may have keys that this one lacks, so the version is the fault to name.
        if (json.ValueKind == JsonValueKind.Object)
        {
            foreach (JsonProperty given in json.EnumerateObject())
            {
                if (given.Value.ValueKind == JsonValueKind.Number && Key(given, "").Equals("version", StringComparison.OrdinalIgnoreCase) && given.Value.GetDouble() != Scenario.CurrentVersion)
                {
                    throw new InputException("version", $"this release reads scenarios of version {Scenario.CurrentVersion}.", "unsupported_version");
                }
            }
        }

        return (T)Checked(json, typeof(T), "", options).Deserialize(options.GetTypeInfo(typeof(T)))!;
    }

    public static T? Attribute<T>(ICustomAttributeProvider? member) => (member?.GetCustomAttributes(typeof(T), inherit: false) ?? []).OfType<T>().FirstOrDefault();

    /// <summary>The same value, with keys and choices in their proper case.</summary>
    private static JsonNode Checked(JsonElement json, Type type, string path, JsonSerializerOptions options)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        JsonTypeInfo info = options.GetTypeInfo(type);
        return (info.Kind, json.ValueKind) switch
        {
            (JsonTypeInfoKind.Object, JsonValueKind.Object) => CheckedObject(json, info, path),
            (JsonTypeInfoKind.Object, JsonValueKind.String) when Attribute<ShorthandAttribute>(type) is { } shorthand => new JsonObject { [shorthand.Key] = Text(json, path) },
            (JsonTypeInfoKind.Object, _) => throw Expected(path, "an object in braces", json),
            (JsonTypeInfoKind.Enumerable, JsonValueKind.Array) => CheckedArray(json, info, path),
            (JsonTypeInfoKind.Enumerable, _) => throw Expected(path, "a list in square brackets", json),
            _ when type == typeof(string) => Text(json, path),
            _ when type == typeof(bool) => json.ValueKind is JsonValueKind.True or JsonValueKind.False ? json.GetBoolean() : throw Expected(path, "true or false", json),
            _ when type.IsEnum => Choice(Text(json, path), type, path),
            _ => Number(json, type, path),
        };
    }

    private static JsonArray CheckedArray(JsonElement json, JsonTypeInfo info, string path)
    {
        JsonArray result = json.GetArrayLength() <= MaxItems ? [] : throw new InputException(path, $"has more than {MaxItems} items.", "out_of_range");
        foreach (JsonElement item in json.EnumerateArray())
        {
            result.Add(Checked(item, info.ElementType!, $"{path}[{result.Count}]", info.Options));
        }

        return result;
    }

    private static JsonObject CheckedObject(JsonElement json, JsonTypeInfo info, string path)
    {
        var result = new JsonObject();
        HashSet<string> seen = [];
        JsonPropertyInfo[] known = [.. info.Properties.Where(property => property.Set is not null)];
        string prefix = path.Length == 0 ? "" : path + ".";
        foreach (JsonProperty given in json.EnumerateObject())
        {
            string name = Key(given, path);
            JsonPropertyInfo property = Array.Find(known, candidate => candidate.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(prefix + Shortened(name), $"unknown key; did you mean \"{Spelling.Nearest(name, known.Select(key => key.Name))}\"?", "unknown_key");
            if (!seen.Add(property.Name))
            {
                throw new InputException(prefix + property.Name, "is given twice.", "duplicate_key");
            }

            // Many programs write NaN as null, so null may not stand for a number's default.
            if (given.Value.ValueKind != JsonValueKind.Null || property.PropertyType == typeof(double))
            {
                CheckLength(given.Value, property.AttributeProvider, prefix + property.Name);
                result[property.Name] = Checked(given.Value, property.PropertyType, prefix + property.Name, info.Options);
                CheckRange(given.Value, property.AttributeProvider, prefix + property.Name);
            }
        }

        return Array.Find(known, property => property.IsRequired && !result.ContainsKey(property.Name)) is { } missing
            ? throw new InputException(prefix + missing.Name, "is required.", "missing_key")
            : result;
    }

    private static void CheckLength(JsonElement json, ICustomAttributeProvider? member, string path)
    {
        if (json.ValueKind == JsonValueKind.Array && Attribute<LengthAttribute>(member) is { } length && json.GetArrayLength() is var count && (count < length.MinimumLength || count > length.MaximumLength))
        {
            string wanted = length.MinimumLength == length.MaximumLength ? $"{length.MinimumLength}" : $"from {length.MinimumLength} to {length.MaximumLength}";
            throw new InputException(path, $"must have {wanted} items, not {count}.");
        }
    }

    private static void CheckRange(JsonElement json, ICustomAttributeProvider? member, string path)
    {
        if (json.ValueKind == JsonValueKind.Array)
        {
            int index = 0;
            foreach (JsonElement item in json.EnumerateArray())
            {
                if (item.ValueKind == JsonValueKind.Number)
                {
                    CheckRange(item, member, $"{path}[{index++}]");
                }
            }
        }
        else if (json.ValueKind == JsonValueKind.Number && Attribute<RangeAttribute>(member) is { } range)
        {
            double value = json.GetDouble(), least = Convert.ToDouble(range.Minimum, CultureInfo.InvariantCulture), most = Convert.ToDouble(range.Maximum, CultureInfo.InvariantCulture);
            if (value < least || value > most || (range.MinimumIsExclusive && value == least) || (range.MaximumIsExclusive && value == most))
            {
                string lower = range.MinimumIsExclusive ? "above" : "at least", upper = range.MaximumIsExclusive ? "below" : "at most";
                throw new InputException(path, FormattableString.Invariant($"must be {lower} {least:G10} and {upper} {most:G10}, not {value}."), "out_of_range");
            }
        }
    }

    private static JsonValue Number(JsonElement json, Type type, string path)
    {
        double value = json.ValueKind == JsonValueKind.Number ? json.GetDouble() : throw Expected(path, "a number", json);
        return !double.IsFinite(value) ? throw new InputException(path, "is too large to be a finite number.", "not_finite")
            : type == typeof(double) ? JsonValue.Create(value)
            : double.IsInteger(value) && Math.Abs(value) <= (type == typeof(int) ? int.MaxValue : 1L << 53) ? JsonValue.Create((long)value)
            : throw Expected(path, "a whole number of ordinary size", json);
    }

    private static string Choice(string given, Type type, string path)
    {
        string[] names = [.. Enum.GetValuesAsUnderlyingType(type).Cast<object>().Select(value => JsonFormat.Name((Enum)Enum.ToObject(type, value)))];
        return Array.Find(names, name => name.Equals(given.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new InputException(path, $"\"{Shortened(given)}\" is not one of {string.Join(", ", names)}; did you mean \"{Spelling.Nearest(given, names)}\"?");
    }

    private static string Key(JsonProperty property, string path)
    {
        try
        {
            return property.Name.Trim();
        }
        catch (InvalidOperationException)
        {
            throw new InputException(path.Length == 0 ? "scenario" : path, "has a key that is not valid Unicode.");
        }
    }

    private static string Text(JsonElement json, string path)
    {
        try
        {
            return json.ValueKind == JsonValueKind.String ? json.GetString()! : throw Expected(path, "text in quotes", json);
        }
        catch (InvalidOperationException)
        {
            throw Expected(path, "valid Unicode", json);
        }
    }

    private static InputException Expected(string path, string wanted, JsonElement json) =>
        new(path.Length == 0 ? "scenario" : path, $"must be {wanted}, not {Shortened(json.GetRawText().ReplaceLineEndings(" "))}.");

    private static string Shortened(string text) => text.Length <= 60 ? text : text[..(char.IsHighSurrogate(text[56]) ? 56 : 57)] + "...";
}
