import Card from '@mui/material/Card';
import Checkbox from '@mui/material/Checkbox';
import FormControlLabel from '@mui/material/FormControlLabel';
import LinearProgress from '@mui/material/LinearProgress';
import MenuItem from '@mui/material/MenuItem';
import Radio from '@mui/material/Radio';
import RadioGroup from '@mui/material/RadioGroup';
import Slider from '@mui/material/Slider';
import Switch from '@mui/material/Switch';
import TextField from '@mui/material/TextField';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

const Panel = ({ title, children }: { title: string; children: ReactNode }) => (
  <Card data-layout="stack" sx={{ p: 2 }} style={{ gap: 16 }}>
    <Typography variant="subtitle1" component="h2">
      {title}
    </Typography>
    {children}
  </Card>
);

export const Invite = () => (
  <Panel title="Invite someone">
    <TextField size="small" label="Name" placeholder="Full name" autoComplete="off" />
    <TextField
      size="small"
      label="Email"
      defaultValue="ada@"
      error
      helperText="Add the domain."
      autoComplete="off"
    />
    <TextField size="small" variant="filled" label="Note" autoComplete="off" />
    <FormControlLabel sx={{ my: -0.75 }} control={<Checkbox defaultChecked />} label="Can edit" />
  </Panel>
);

export const Updates = () => (
  <Panel title="Updates">
    <FormControlLabel sx={{ my: -1 }} control={<Switch defaultChecked />} label="Email me" />
    <RadioGroup row defaultValue="Daily" aria-label="How often" sx={{ my: -0.5 }}>
      {['Daily', 'Weekly'].map((value) => (
        <FormControlLabel key={value} value={value} control={<Radio />} label={value} />
      ))}
    </RadioGroup>
    <TextField select size="small" label="Which updates" defaultValue="mentions">
      <MenuItem value="mentions">Mentions only</MenuItem>
      <MenuItem value="all">Everything</MenuItem>
    </TextField>
    <Slider defaultValue={40} aria-label="Volume" />
    <LinearProgress variant="determinate" value={64} aria-label="Storage" />
    <Typography variant="body2" color="textSecondary">
      6.4 GB of 10 GB used
    </Typography>
  </Panel>
);
