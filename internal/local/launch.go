package local

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// child is a host that this process started.
type child struct {
	// stdin stays open while this process is a guest.
	stdin  io.Closer
	exited chan error
}

// launch starts a host and waits for its report. It returns no child if another host came first.
func launch(o order, log *os.File) (*child, error) {
	program, err := os.Executable()
	if err != nil {
		return nil, err
	}
	cmd := exec.Command(program, hostArgument, o.Home) // The home is there for whoever reads the list of processes.
	cmd.Dir, cmd.Stderr = filepath.VolumeName(o.Home)+string(filepath.Separator), log
	cmd.Env = slices.DeleteFunc(os.Environ(), func(pair string) bool { return strings.HasPrefix(pair, "HOLDFAST_") })
	o.Tied = detach(cmd)
	stdin, err := cmd.StdinPipe()
	if err != nil {
		return nil, err
	}
	stdout, err := cmd.StdoutPipe()
	if err != nil {
		return nil, err
	}
	if err := cmd.Start(); err != nil {
		return nil, fmt.Errorf("start the home's services: %w", err)
	}
	var answer report
	if json.NewEncoder(stdin).Encode(o) != nil || json.NewDecoder(stdout).Decode(&answer) != nil {
		_ = stdin.Close()
		return nil, errors.Join(fmt.Errorf("the home's services ended as they started; see %s", log.Name()), cmd.Wait())
	}
	if !answer.Hosting {
		if err = cmd.Wait(); answer.Error != "" {
			err = errors.New(answer.Error)
		}
		return nil, err
	}
	c := &child{stdin, make(chan error, 1)}
	go func() { c.exited <- cmd.Wait() }()
	return c, nil
}
