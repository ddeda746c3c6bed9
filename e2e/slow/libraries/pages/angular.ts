// With the compiler loaded first, Angular runs from a plain bundle.
import '@angular/compiler';
import { Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatBadgeModule } from '@angular/material/badge';
import { MatButtonModule } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatCardModule } from '@angular/material/card';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatChipsModule } from '@angular/material/chips';
import { MatInputModule } from '@angular/material/input';
import { MatListModule } from '@angular/material/list';
import { MatRadioModule } from '@angular/material/radio';
import { MatSlideToggleModule } from '@angular/material/slide-toggle';
import { MatSnackBar } from '@angular/material/snack-bar';
import { MatTabsModule } from '@angular/material/tabs';
import { MatToolbarModule } from '@angular/material/toolbar';
import { bootstrapApplication } from '@angular/platform-browser';

const buttons = (color) =>
  ['filled', 'tonal', 'outlined', 'elevated', 'text']
    .map((kind) => `<button matButton="${kind}" class="app-${color}">${color} ${kind}</button>`)
    .join('');

const fields = (appearance) => `
  <mat-form-field appearance="${appearance}">
    <mat-label>${appearance} label</mat-label><input matInput value="Value" /><mat-hint>Hint</mat-hint>
  </mat-form-field>
  <mat-form-field appearance="${appearance}"><input matInput placeholder="Placeholder" /></mat-form-field>
  <mat-form-field appearance="${appearance}">
    <mat-label>Invalid ${appearance}</mat-label><input matInput [formControl]="invalid" /><mat-error>Message</mat-error>
  </mat-form-field>`;

const template = `
  <mat-toolbar>Toolbar</mat-toolbar>
  <mat-tab-group><mat-tab label="Active tab" /><mat-tab label="Idle tab" /></mat-tab-group>
  ${['plain', 'secondary', 'tertiary', 'error', 'success', 'warning', 'info'].map((color) => `<p>${buttons(color)}</p>`).join('')}
  <mat-card><mat-card-content>
    <p>${buttons('on-card')}</p><p>${fields('fill')}</p><p>${fields('outline')}</p>
  </mat-card-content></mat-card>
  <p>
    <button matFab extended>Floating</button>
    <mat-checkbox checked>Checkbox</mat-checkbox>
    <mat-radio-button checked>Radio</mat-radio-button>
    <mat-slide-toggle checked>Switch</mat-slide-toggle>
    <mat-button-toggle-group value="on">
      <mat-button-toggle value="on">Selected toggle</mat-button-toggle><mat-button-toggle>Toggle</mat-button-toggle>
    </mat-button-toggle-group>
    <span matBadge="42" matBadgeOverlap="false">Badge</span>
  </p>
  <mat-chip-listbox><mat-chip-option selected>Selected chip</mat-chip-option><mat-chip-option>Chip</mat-chip-option></mat-chip-listbox>
  <mat-nav-list>
    <a mat-list-item href="#" activated>Active item</a>
    <a mat-list-item href="#"><span matListItemTitle>Item</span><span matListItemLine>Second line</span></a>
  </mat-nav-list>`;

class Sample {
  invalid = new FormControl('Wrong', () => ({ wrong: true }));

  constructor() {
    this.invalid.markAsTouched();
    inject(MatSnackBar).open('Snack bar', 'Undo');
  }
}

const imports = [
  ReactiveFormsModule,
  MatBadgeModule,
  MatButtonModule,
  MatButtonToggleModule,
  MatCardModule,
  MatCheckboxModule,
  MatChipsModule,
  MatInputModule,
  MatListModule,
  MatRadioModule,
  MatSlideToggleModule,
  MatTabsModule,
  MatToolbarModule,
];

document.getElementById('sample').append(document.createElement('app-sample'));
bootstrapApplication(Component({ selector: 'app-sample', template, imports })(Sample));
