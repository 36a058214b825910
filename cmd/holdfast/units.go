package main

import (
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/holdfast-audit/holdfast/internal/units"
)

const day = 24 * time.Hour

// durationFlag adds a flag that units.ParseDuration reads.
func durationFlag(cmd *cobra.Command, target *time.Duration, name string, value time.Duration, usage string) {
	*target = value
	cmd.Flags().Var((*durationValue)(target), name, usage)
}

type durationValue time.Duration

func (*durationValue) Type() string { return "duration" }

func (d *durationValue) Set(text string) error {
	value, err := units.ParseDuration(text)
	*d = durationValue(value)
	return err
}

func (d *durationValue) String() string { return formatDuration(time.Duration(*d)) }

// formatDuration writes a duration as people type it: 10m, not 10m0s.
func formatDuration(d time.Duration) string {
	switch {
	case d == 0:
		return "0"
	case d%day == 0:
		return strconv.FormatInt(int64(d/day), 10) + "d"
	case d%time.Hour == 0:
		return strings.TrimSuffix(d.String(), "0m0s")
	case d%time.Minute == 0:
		return strings.TrimSuffix(d.String(), "0s")
	}
	return d.String()
}

// sizeFlag adds a flag that units.ParseSize reads.
func sizeFlag(cmd *cobra.Command, target *int64, name string, value int64, usage string) {
	*target = value
	cmd.Flags().Var((*sizeValue)(target), name, usage)
}

type sizeValue int64

func (*sizeValue) Type() string { return "size" }

func (s *sizeValue) Set(text string) error {
	value, err := units.ParseSize(text)
	*s = sizeValue(value)
	return err
}

func (s *sizeValue) String() string {
	value, unit := int64(*s), ""
	for _, prefix := range "KMGTPE" {
		if value == 0 || value%1024 != 0 {
			break
		}
		value, unit = value/1024, string(prefix)+"iB"
	}
	return strconv.FormatInt(value, 10) + unit
}
