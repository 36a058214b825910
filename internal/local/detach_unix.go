//go:build unix

package local

import (
	"os"
	"os/exec"
	"syscall"
)

// detach gives the host a session of its own, where no key of the terminal and no signal to a job reaches it.
//
// It also ties the host to this process's stderr, if that is a pipe. The host never writes to it, and closes it as
// soon as it serves only others. So whoever kills this command and reads its output to the end knows that the home is at rest.
func detach(cmd *exec.Cmd) (tied bool) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if info, err := os.Stderr.Stat(); err == nil && info.Mode()&os.ModeNamedPipe != 0 {
		cmd.ExtraFiles = []*os.File{os.Stderr}
	}
	return cmd.ExtraFiles != nil
}
