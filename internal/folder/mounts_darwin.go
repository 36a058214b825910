package folder

import "golang.org/x/sys/unix"

func (h *handle) fileSystem(name string) (fileSystem, error) {
	var st unix.Statfs_t
	if err := ignoringEINTR(func() error { return unix.Statfs(h.wholePath(name), &st) }); err != nil {
		return fileSystem{}, err
	}
	switch fsType := unix.ByteSliceToString(st.Fstypename[:]); fsType {
	case "apfs", "hfs", "msdos", "exfat":
		return fileSystem{class: fsLocal}, nil
	case "devfs":
		return fileSystem{class: fsPseudo, name: fsType}, nil
	}
	return fileSystem{class: fsRemote}, nil
}

func mountPoints() map[string]string { return nil }
