package folder

import (
	"os"
	"slices"
	"strings"

	"golang.org/x/sys/unix"
)

// pseudoTypes are by the magic number that statfs gives.
var pseudoTypes = map[uint32]string{
	unix.PROC_SUPER_MAGIC: "proc", unix.SYSFS_MAGIC: "sysfs", unix.DEVPTS_SUPER_MAGIC: "devpts",
	unix.CGROUP_SUPER_MAGIC: "cgroup", unix.CGROUP2_SUPER_MAGIC: "cgroup2", unix.RDTGROUP_SUPER_MAGIC: "resctrl",
	unix.DEBUGFS_MAGIC: "debugfs", unix.TRACEFS_MAGIC: "tracefs", unix.BPF_FS_MAGIC: "bpf",
	unix.SECURITYFS_MAGIC: "securityfs", unix.SELINUX_MAGIC: "selinuxfs", unix.SMACK_MAGIC: "smackfs", unix.AAFS_MAGIC: "apparmorfs",
	unix.PSTOREFS_MAGIC: "pstore", unix.EFIVARFS_MAGIC: "efivarfs", unix.BINFMTFS_MAGIC: "binfmt_misc", unix.NSFS_MAGIC: "nsfs",
	unix.HUGETLBFS_MAGIC: "hugetlbfs", unix.BINDERFS_SUPER_MAGIC: "binder", unix.XENFS_SUPER_MAGIC: "xenfs",
	unix.USBDEVICE_SUPER_MAGIC: "usbfs", unix.OPENPROM_SUPER_MAGIC: "openpromfs", unix.PID_FS_MAGIC: "pidfs",
	0x19800202: "mqueue", 0x62656570: "configfs", 0x65735543: "fusectl", 0x67596969: "rpc_pipefs", 0x6e667364: "nfsd",
}

const zfsMagic = 0x2fc12fc1

var localTypes = []uint32{
	unix.EXT4_SUPER_MAGIC, unix.XFS_SUPER_MAGIC, unix.BTRFS_SUPER_MAGIC, unix.F2FS_SUPER_MAGIC, unix.BCACHEFS_SUPER_MAGIC, zfsMagic,
	unix.TMPFS_MAGIC, unix.RAMFS_MAGIC, unix.OVERLAYFS_SUPER_MAGIC, unix.SQUASHFS_MAGIC, unix.EROFS_SUPER_MAGIC_V1,
	unix.MSDOS_SUPER_MAGIC, unix.EXFAT_SUPER_MAGIC,
}

// fileSystem opens name as a path only, which neither reads it nor sets off an automount.
func (h *handle) fileSystem(name string) (fileSystem, error) {
	file, err := h.open(name, unix.O_PATH|unix.O_NOFOLLOW)
	if err != nil {
		return fileSystem{}, err
	}
	defer func() { _ = file.Close() }()
	var st unix.Statfs_t
	if err := ignoringEINTR(func() error { return unix.Fstatfs(int(file.Fd()), &st) }); err != nil {
		return fileSystem{}, err
	}
	switch magic := uint32(st.Type); {
	case slices.Contains(localTypes, magic):
		return fileSystem{class: fsLocal}, nil
	case pseudoTypes[magic] != "":
		return fileSystem{class: fsPseudo, name: pseudoTypes[magic]}, nil
	}
	return fileSystem{class: fsRemote}, nil
}

// mountPoints gives each mount's type by its path, without touching any of them.
func mountPoints() map[string]string {
	table, _ := os.ReadFile("/proc/self/mounts") // Without it, only a mount that hangs at once goes unguarded.
	unescape := strings.NewReplacer(`\040`, " ", `\011`, "\t", `\012`, "\n", `\134`, `\`)
	points := map[string]string{}
	for line := range strings.Lines(string(table)) {
		if fields := strings.Split(line, " "); len(fields) > 2 {
			points[unescape.Replace(fields[1])] = fields[2]
		}
	}
	return points
}
