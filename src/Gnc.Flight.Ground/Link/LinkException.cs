namespace Gnc.Flight.Ground.Link;

/// <summary>A target could not be reached, fell silent or died.</summary>
public sealed class LinkException(string message, Exception? cause = null) : IOException(message, cause);
