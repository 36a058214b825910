package folder

// MountType is what a mounted vault is called in the system's list of mounts, after "fuse.".
const MountType = "holdfast"

const listedVaultType = "fuse." + MountType

// IsVaultMount reports, without touching it, whether a vault is mounted on the folder at a real path.
func IsVaultMount(path string) bool { return mountPoints()[path] == listedVaultType }

func (m *mounts) isVault(path string) bool { return m.points[path] == listedVaultType }
