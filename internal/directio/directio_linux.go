package directio

import (
	"os"

	"golang.org/x/sys/unix"
)

// Takes reports whether a file takes direct writes that are aligned to these grids. It asks the
// file system, since some accept the flag and then refuse the writes.
func Takes(file *os.File, inFile, inMemory int) bool {
	var st unix.Statx_t
	err := unix.Statx(int(file.Fd()), "", unix.AT_EMPTY_PATH, unix.STATX_DIOALIGN, &st)
	return err == nil && st.Mask&unix.STATX_DIOALIGN != 0 && st.Dio_offset_align != 0 &&
		inFile%int(st.Dio_offset_align) == 0 && int(st.Dio_mem_align) <= inMemory
}

// Set switches a file's direct writes on or off.
func Set(file *os.File, on bool) error {
	flags, err := unix.FcntlInt(file.Fd(), unix.F_GETFL, 0)
	if err != nil {
		return err
	}
	if flags &^= unix.O_DIRECT; on {
		flags |= unix.O_DIRECT
	}
	_, err = unix.FcntlInt(file.Fd(), unix.F_SETFL, flags)
	return err
}
