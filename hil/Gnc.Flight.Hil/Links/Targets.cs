using System.Globalization;
using System.IO.Ports;
using System.Net.Sockets;
using Gnc.Flight.Ground.Link;

namespace Gnc.Flight.Hil.Links;

/// <summary>Opens a link to a flight computer.</summary>
public static class Targets
{
    private const int DefaultBaud = 115200;

    /// <summary>
    /// Opens <c>host</c>, <c>qemu:IMAGE</c>, <c>metered:IMAGE</c>, <c>serial:PORT[:BAUD]</c>, <c>tcp:HOST:PORT</c> or <c>exec:COMMAND</c>.
    /// A metered target is the emulator, counting instructions for the bench to judge.
    /// A command is split at spaces outside quotes and started with no shell. A serial port's DTR and RTS are raised,
    /// unless <c>,dtr=0</c> or <c>,rts=0</c> follows it.
    /// </summary>
    /// <exception cref="FormatException">The text is none of these.</exception>
    /// <exception cref="FileNotFoundException">The image does not exist.</exception>
    /// <exception cref="LinkException">The target cannot be reached.</exception>
    public static Target Open(string target) => target.Split(':', 2) switch
    {
        ["host"] => new HostTarget(),
        ["qemu", [_, ..] image] => Emulator.Start(image),
        ["metered", [_, ..] image] => new MeteredEmulator(image) { IsJudged = true },
        ["exec", var command] when Words(command) is [var program, .. var arguments] => ProcessTarget.Start(program, arguments),
        ["tcp", var address] when WithNumber(address) is ([_, ..] host, > 0 and < 65536 and int port) => Connect(host.Trim('[', ']'), port),
        ["serial", [_, ..] port] => OpenSerial(port),
        _ => throw new FormatException(
            $"\"{target}\" is not host, qemu:IMAGE, metered:IMAGE, serial:PORT[:BAUD], tcp:HOST:PORT or exec:COMMAND."),
    };

    private static (string Name, int? Number) WithNumber(string text) =>
        text.LastIndexOf(':') is >= 0 and int colon
            && int.TryParse(text.AsSpan(colon + 1), NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            ? (text[..colon], number)
            : (text, null);

    private static string[] Words(string command)
    {
        List<string> words = [];
        string? word = null;
        char? quote = null;
        foreach (char letter in command + " ")
        {
            if (quote is null && letter == ' ')
            {
                words.AddRange(word is null ? [] : [word]);
                word = null;
            }
            else
            {
                bool isQuote = quote is null ? letter is '"' or '\'' : letter == quote;
                quote = !isQuote ? quote : quote is null ? letter : null;
                word += isQuote ? "" : letter;
            }
        }

        return quote is null ? [.. words] : throw new FormatException("The command has a quote that is never closed.");
    }

    private static StreamTarget Connect(string host, int port)
    {
        var client = new TcpClient { NoDelay = true };
        try
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(10));
            client.ConnectAsync(host, port, patience.Token).AsTask().GetAwaiter().GetResult();
            return new StreamTarget(client.GetStream(), client.GetStream(), client);
        }
        catch (Exception error) when (error is SocketException or OperationCanceledException)
        {
            client.Dispose();
            throw new LinkException($"Cannot connect to {host}:{port}: {(error is SocketException ? error.Message : "timed out")}.");
        }
    }

    /// <summary>A port that is set up but not yet open. Many USB boards stay silent until DTR and RTS are raised.</summary>
    internal static SerialPort SerialPortFor(string text)
    {
        string[] parts = text.Split(',');
        (string name, int? baud) = WithNumber(parts[0]);
        if (parts.Skip(1).Except(["dtr=0", "dtr=1", "rts=0", "rts=1"]).FirstOrDefault() is { } unknown)
        {
            throw new FormatException($"\"{unknown}\" is not an option of a serial port; they are dtr=0 and rts=0.");
        }

        if (baud == 0 || name.Length == 0)
        {
            throw new FormatException("The baud rate must be above 0, and the port have a name.");
        }

        return new(name, baud ?? DefaultBaud) { DtrEnable = !parts.Contains("dtr=0"), RtsEnable = !parts.Contains("rts=0") };
    }

    private static StreamTarget OpenSerial(string text)
    {
        SerialPort port = SerialPortFor(text);
        try
        {
            try
            {
                port.Open();
            }
            catch (IOException) when (port.DtrEnable || port.RtsEnable)
            {
                // A pseudo-terminal has no such lines, and refuses to raise them.
                port.DtrEnable = port.RtsEnable = false;
                port.Open();
            }

            return new StreamTarget(port.BaseStream, port.BaseStream, port);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            port.Dispose();
            throw new LinkException($"Cannot open the serial port {port.PortName}: {(error.InnerException ?? error).Message}");
        }
    }
}
