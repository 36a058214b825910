package local

import (
	"os/exec"
	"syscall"

	"golang.org/x/sys/windows"
)

// detach leaves the host without a console, so that neither Ctrl-C nor a closed window reaches it.
func detach(cmd *exec.Cmd) (tied bool) {
	cmd.SysProcAttr = &syscall.SysProcAttr{CreationFlags: windows.DETACHED_PROCESS | windows.CREATE_NEW_PROCESS_GROUP}
	return false
}
