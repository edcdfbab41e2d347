package app.plumbline.ui.kit;

import javafx.geometry.Orientation;
import javafx.scene.layout.Region;

/** A layout that takes any width, and then needs the height that its parts wrap to. */
abstract class Reflowing extends Region {
    abstract double heightAt(double width);

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        return heightAt(width < 0 ? getWidth() : width);
    }
}
