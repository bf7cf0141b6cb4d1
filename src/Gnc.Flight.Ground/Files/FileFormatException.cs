namespace Gnc.Flight.Ground.Files;

/// <summary>A file cannot be read as what it should be. The message names the file, the line and the cause.</summary>
public sealed class FileFormatException : FormatException
{
    /// <summary>Describes a fault in a file.</summary>
    /// <param name="file">The file's path, or another name for the input.</param>
    /// <param name="line">The line, counted from 1, or 0 if the fault is in no one line.</param>
    /// <param name="cause">What is wrong and, where it helps, how to put it right.</param>
    public FileFormatException(string file, int line, string cause)
        : base(line > 0 ? $"{file}, line {line}: {cause}" : $"{file}: {cause}")
    {
        File = file;
        Line = line;
        Cause = cause;
    }

    /// <summary>The file's path, or another name for the input.</summary>
    public string File { get; }

    /// <summary>The line, counted from 1, or 0 if the fault is in no one line.</summary>
    public int Line { get; }

    /// <summary>What is wrong.</summary>
    public string Cause { get; }
}
