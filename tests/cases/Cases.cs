using System.Text.Json;

namespace FourierRec.Tests;

/// <summary>The reference answers in this folder.</summary>
internal static class Cases
{
    public static JsonElement[] Load(string file) =>
        JsonSerializer.Deserialize<JsonElement[]>(File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "cases", file + ".json")));

    public static JsonElement Named(string file, string name) => Load(file).Single(c => c.Text("name") == name);

    /// <summary>The string under <paramref name="field"/>, or null where the case has none.</summary>
    public static string Text(this JsonElement element, string field) =>
        element.TryGetProperty(field, out JsonElement value) ? value.GetString() : null;
}
