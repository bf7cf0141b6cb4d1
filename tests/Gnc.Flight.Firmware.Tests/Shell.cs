using System.Diagnostics;

namespace Gnc.Flight.Firmware.Tests;

internal static class Shell
{
    /// <summary>Runs a program that must succeed, and gives what it printed.</summary>
    public static string Run(string program, params IEnumerable<string> arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromMinutes(20)))
        {
            process.Kill(entireProcessTree: true);
        }

        Assert.True(process.HasExited && process.ExitCode == 0, $"{program} failed:\n{output.Result}{errors.Result}");
        return output.Result;
    }
}

/// <summary>A test of what <c>firmware/native/build</c> makes.</summary>
internal sealed class NativeFactAttribute : FactAttribute
{
    public NativeFactAttribute() => Skip = Native.Missing;
}

/// <inheritdoc cref="NativeFactAttribute"/>
internal sealed class NativeTheoryAttribute : TheoryAttribute
{
    public NativeTheoryAttribute() => Skip = Native.Missing;
}

internal static class Native
{
    public static string? Missing => Testing.Missing.Emulator() ?? Testing.Missing.Programs("qemu-aarch64", "qemu-arm", "aarch64-linux-gnu-gcc", "g++", "cmake")
        ?? (File.Exists(Built("arm64/gnc-computer")) || Environment.GetEnvironmentVariable("GNC_REQUIRE_EMULATOR") == "1" ? null : "Needs every native build: run firmware/native/build.");

    public static string Include => Repository.File("firmware/native/include");

    /// <summary>The frame interface of each build. The last two end if the FPU's invalid or divide-by-zero flag is raised.</summary>
    public static string[] Targets => [$"qemu:{Repository.FirmwareImage}", $"exec:'{Built("x64/gnc-computer")}'", $"exec:qemu-aarch64 '{Built("arm64/gnc-computer")}'"];

    public static string Built(string name) => Repository.File($"artifacts/firmware/{name}");
}
