package main

import (
	"errors"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
)

const day = 24 * time.Hour

var (
	durationPart  = regexp.MustCompile(`^(\d+(?:\.\d+)?|\.\d+) *([a-zµ]+) *`)
	durationUnits = map[string]time.Duration{
		"ns": time.Nanosecond, "us": time.Microsecond, "µs": time.Microsecond, "ms": time.Millisecond,
		"s": time.Second, "sec": time.Second, "second": time.Second, "seconds": time.Second,
		"m": time.Minute, "min": time.Minute, "minute": time.Minute, "minutes": time.Minute,
		"h": time.Hour, "hour": time.Hour, "hours": time.Hour,
		"d": day, "day": day, "days": day,
		"w": 7 * day, "week": 7 * day, "weeks": 7 * day,
		"y": 365 * day, "year": 365 * day, "years": 365 * day,
	}
	errDuration = errors.New("expected a duration such as 90s, 10m, 1h30m, 7d, 2w or 1y")

	sizePattern = regexp.MustCompile(`^(\d+(?:\.\d+)?|\.\d+) *(?:([kmgtpe])(i?b?)|b?)$`)
	errSize     = errors.New("expected a size such as 4096, 500MB or 10GiB")
)

// parseDuration reads Go's durations, and days, weeks and years of 365 days. Upper case is
// refused, because whoever types 6M may well mean months.
func parseDuration(text string) (time.Duration, error) {
	text = strings.TrimSpace(text)
	if text == "0" {
		return 0, nil
	}
	total := new(big.Int)
	for {
		part := durationPart.FindStringSubmatch(text)
		if part == nil || durationUnits[part[2]] == 0 {
			return 0, errDuration
		}
		total.Add(total, scale(part[1], int64(durationUnits[part[2]])))
		if text = text[len(part[0]):]; text == "" {
			break
		}
	}
	if !total.IsInt64() {
		return 0, errors.New("the duration is longer than 292 years")
	}
	return time.Duration(total.Int64()), nil
}

// parseSize reads a byte count. As in GNU tools, kB is 1000, and K and KiB are 1024.
func parseSize(text string) (int64, error) {
	match := sizePattern.FindStringSubmatch(strings.ToLower(strings.TrimSpace(text)))
	if match == nil || match[2] == "" && strings.Contains(match[1], ".") {
		return 0, errSize
	}
	base, unit := int64(1024), int64(1)
	if match[3] == "b" {
		base = 1000
	}
	if match[2] != "" {
		for range strings.Index("kmgtpe", match[2]) + 1 {
			unit *= base
		}
	}
	size := scale(match[1], unit)
	if !size.IsInt64() {
		return 0, errors.New("the size must be under 8EiB")
	}
	return size.Int64(), nil
}

// scale multiplies a decimal number, which a pattern has checked, by unit, and rounds down.
func scale(decimal string, unit int64) *big.Int {
	whole, fraction, _ := strings.Cut(decimal, ".")
	value, _ := new(big.Int).SetString(whole+fraction, 10)
	divisor := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(len(fraction))), nil)
	return value.Quo(value.Mul(value, big.NewInt(unit)), divisor)
}

// durationFlag adds a flag that parseDuration reads.
func durationFlag(cmd *cobra.Command, target *time.Duration, name string, value time.Duration, usage string) {
	*target = value
	cmd.Flags().Var((*durationValue)(target), name, usage)
}

type durationValue time.Duration

func (*durationValue) Type() string { return "duration" }

func (d *durationValue) Set(text string) error {
	value, err := parseDuration(text)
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

// sizeFlag adds a flag that parseSize reads.
func sizeFlag(cmd *cobra.Command, target *int64, name string, value int64, usage string) {
	*target = value
	cmd.Flags().Var((*sizeValue)(target), name, usage)
}

type sizeValue int64

func (*sizeValue) Type() string { return "size" }

func (s *sizeValue) Set(text string) error {
	value, err := parseSize(text)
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
