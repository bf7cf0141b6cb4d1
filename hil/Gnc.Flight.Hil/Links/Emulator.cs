using Gnc.Flight.Ground.Link;

namespace Gnc.Flight.Hil.Links;

/// <summary>Runs a Cortex-M7 image on QEMU's MPS2 AN500 board, with frames on its first serial port.</summary>
internal static class Emulator
{
    public static Target Start(string image, params string[] options)
    {
        if (!File.Exists(image))
        {
            throw new FileNotFoundException($"The image \"{image}\" does not exist; firmware/native/build makes one.");
        }

        return ProcessTarget.Start("qemu-system-arm",
        [
            "-M", "mps2-an500", "-display", "none", "-monitor", "none", "-nic", "none", "-no-reboot", "-kernel", Path.GetFullPath(image),
            "-chardev", "stdio,id=frames,signal=off", "-serial", "chardev:frames", .. options,
        ]);
    }
}
