//go:build !linux && !darwin

package folder

func (*handle) fileSystem(string) (fileSystem, error) { return fileSystem{class: fsLocal}, nil }

func mountPoints() map[string]string { return nil }
