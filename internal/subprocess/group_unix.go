//go:build unix

package subprocess

import (
	"os"
	"os/exec"
	"syscall"

	"golang.org/x/sys/unix"
)

// group is the process group of a command and all that it starts. Its leader is a shell that
// kills the group when its input ends, which happens however this process ends.
type group struct {
	leader   *exec.Cmd // nil if the command shares this process's group
	lifeline *os.File
}

// newGroup arranges for cmd to start in the group.
func newGroup(cmd *exec.Cmd) *group {
	g := &group{}
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	if inForeground() {
		return g // Only the terminal's own group may ask for a password, and Ctrl-C reaches all of it.
	}
	input, lifeline, err := os.Pipe()
	if err != nil {
		return g
	}
	defer func() { _ = input.Close() }()
	leader := exec.Command("/bin/sh", "-c", `trap "" TERM INT HUP; read _; kill -s KILL 0`) //nolint:noctx // It must outlast a cancelled command.
	leader.Stdin, leader.SysProcAttr = input, &syscall.SysProcAttr{Setpgid: true}
	if leader.Start() != nil { // Without a shell, a command seldom has children.
		_ = lifeline.Close()
		return g
	}
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pgid: leader.Process.Pid}
	cmd.Cancel = func() error { return syscall.Kill(-leader.Process.Pid, syscall.SIGTERM) }
	return &group{leader, lifeline}
}

func inForeground() bool {
	terminal, err := os.Open("/dev/tty")
	if err != nil {
		return false
	}
	defer func() { _ = terminal.Close() }()
	foreground, err := unix.IoctlGetInt(int(terminal.Fd()), unix.TIOCGPGRP)
	return err == nil && foreground == syscall.Getpgrp()
}

func (g *group) kill() { g.end(-1) }

// release ends only the leader, so that the others live on.
func (g *group) release() { g.end(1) }

func (g *group) end(sign int) {
	if g.leader != nil {
		// The leader has not been waited for, so its id can't be another process's yet.
		_ = syscall.Kill(sign*g.leader.Process.Pid, syscall.SIGKILL)
		_, _ = g.leader.Wait(), g.lifeline.Close()
		g.leader = nil
	}
}
