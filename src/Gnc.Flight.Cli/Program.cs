using System.Text;
using Gnc.Flight.Cli;

if (OperatingSystem.IsWindows())
{
    Console.OutputEncoding = Encoding.UTF8;
}

using Stream input = Console.OpenStandardInput(), output = Console.OpenStandardOutput();
return Tool.Run(args, new Terminal(input, output, Console.Error, IsInteractive: !Console.IsErrorRedirected));
